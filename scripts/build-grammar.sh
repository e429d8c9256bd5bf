#!/usr/bin/env bash
# Regenerates the parser and the .wasm from grammar.js. With --check, only fails if they are stale.
set -euo pipefail
cd "$(dirname "$0")/../tree-sitter-sneq"
source ../scripts/grammar-tools.sh

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/src"
cp grammar.js tree-sitter.json "$work"
cp src/scanner.c "$work/src"
(
  cd "$work"
  tree-sitter generate
  # `tree-sitter build --wasm` would download a compiler. These commands give the same bytes every time.
  for name in parser scanner; do
    clang-19 --target=wasm32-wasi -std=c11 -O2 -DNDEBUG -fPIC -fvisibility=hidden -I src -c src/$name.c -o $name.o
  done
  wasm-ld-19 --shared --experimental-pic --allow-undefined --strip-all --export=tree_sitter_sneq \
    parser.o scanner.o -o tree-sitter-sneq.wasm
)

if [[ ${1:-} != --check ]]; then
  cp -r "$work/src" .
  install -m 644 "$work/tree-sitter-sneq.wasm" .
elif ! diff -rq "$work/src" src || ! cmp "$work/tree-sitter-sneq.wasm" tree-sitter-sneq.wasm; then
  echo 'The generated parser is stale. Run `npm run grammar` and commit the result.' >&2
  exit 1
fi
