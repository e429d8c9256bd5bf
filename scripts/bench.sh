#!/usr/bin/env bash
# Measures sneq beside its peers, which it installs into .cache. Needs Linux and python3.
# Usage: npm run bench [-- servers memory arithmetic cases sizes explore recovery replay]
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/python-venv.sh

pyright=1.1.414 ty=1.5.0 ruff=0.17.8 pendulum=3.3.0
export SNEQ_PEERS=$PWD/.cache/peers-$pyright-$ty-$ruff-$pendulum
python_venv "$SNEQ_PEERS" "ty==$ty" "ruff==$ruff" "pendulum==$pendulum"
[ -d "$SNEQ_PEERS/node_modules/pyright" ] || npm install --silent --prefix "$SNEQ_PEERS" "pyright@$pyright"

echo "pyright $pyright, ty $ty, ruff $ruff, pendulum $pendulum, $(python3 --version)"
npx tsx test/bench/main.ts "$@"
