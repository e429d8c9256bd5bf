#!/usr/bin/env bash
# Compares decimals, dates and text patterns with Python's decimal, pendulum and fnmatch on seeded cases.
# Needs python3 with venv. Usage: npm run test:peers [-- SEED]
set -euo pipefail
cd "$(dirname "$0")/.."

pendulum=3.3.0
venv=.cache/pendulum-$pendulum
if [ ! -e "$venv/installed" ]; then
  if ! python3 -m venv --clear "$venv"; then
    echo "This needs python3 with venv. On Debian: apt-get install python3-venv" >&2
    exit 2
  fi
  "$venv/bin/pip" install --quiet --disable-pip-version-check "pendulum==$pendulum"
  touch "$venv/installed"
fi

"$venv/bin/python" -B test/platform/peers/cases.py "${1:-1}" | npx tsx test/platform/peers/compare.ts
