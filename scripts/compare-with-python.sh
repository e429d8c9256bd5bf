#!/usr/bin/env bash
# Compares decimals, dates and text patterns with Python's decimal, pendulum and fnmatch on seeded cases.
# Needs python3 with venv, which it installs on Debian. Usage: npm run test:peers [-- SEED]
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/python-venv.sh

pendulum=3.3.0
venv=.cache/pendulum-$pendulum
python_venv "$venv" "pendulum==$pendulum"

"$venv/bin/python" -B test/platform/peers/cases.py "${1:-1}" | npx tsx test/platform/peers/compare.ts
