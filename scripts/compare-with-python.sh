#!/usr/bin/env bash
# Compares decimals, dates and text patterns with Python's decimal, pendulum and fnmatch on seeded cases.
# Needs python3 with venv, which it installs on Debian. Usage: npm run test:peers [-- SEED]
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/install-packages.sh

pendulum=3.3.0
venv=.cache/pendulum-$pendulum
if [ ! -e "$venv/installed" ]; then
  python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv
  python3 -m venv --clear "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check "pendulum==$pendulum"
  touch "$venv/installed"
fi

"$venv/bin/python" -B test/platform/peers/cases.py "${1:-1}" | npx tsx test/platform/peers/compare.ts
