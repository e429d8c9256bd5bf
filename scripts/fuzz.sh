#!/usr/bin/env bash
# A longer run of the tests in test/fuzz. Usage: fuzz.sh [SEED [RUNS]]
set -euo pipefail
cd "$(dirname "$0")/.."

export SEED=${1:-$RANDOM} RUNS=${2:-5000}
echo "Seed $SEED, $RUNS inputs for each test"
npx mocha --reporter spec 'test/fuzz/*.test.ts'
