#!/usr/bin/env bash
# Runs the corpus and highlight tests, compares the Node binding with the .wasm, and fuzzes the C parser.
set -euo pipefail
cd "$(dirname "$0")/../tree-sitter-sneq"
source ../scripts/grammar-tools.sh

tree-sitter test

# With Node's own headers, node-gyp downloads nothing.
node_prefix=$(node -p 'path.resolve(process.execPath, "../..")')
if [[ -f $node_prefix/include/node/node_api.h ]]; then export npm_config_nodedir=$node_prefix; fi
# The install keeps a binding that is already built, even a stale one.
rm -rf build
npm ci --no-audit --no-fund
npm test
../scripts/sanitize-scanner.sh
