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
  objects=()
  for source in src/parser.c src/scanner.c; do
    object=$(basename "$source" .c).o
    clang-19 -c "$source" -o "$object" -I src -std=c11 -DNDEBUG -O2 --target=wasm32-wasi -fvisibility=hidden -fPIC
    objects+=("$object")
  done
  wasm-ld-19 "${objects[@]}" -o tree-sitter-sneq.wasm --export=tree_sitter_sneq \
    --experimental-pic --shared --strip-all --allow-undefined
)

if [[ ${1:-} != --check ]]; then
  cp -r "$work/src" .
  install -m 644 "$work/tree-sitter-sneq.wasm" .
elif ! diff -rq "$work/src" src || ! cmp "$work/tree-sitter-sneq.wasm" tree-sitter-sneq.wasm; then
  echo 'The generated parser is stale. Run `npm run grammar` and commit the result.' >&2
  exit 1
fi
