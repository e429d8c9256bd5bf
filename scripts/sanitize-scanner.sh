#!/usr/bin/env bash
# Fuzzes the C parser under the address and undefined-behaviour sanitizers. Usage: sanitize-scanner.sh [SEED [EDITS]]
# test-grammar.sh runs this after it has installed the `tree-sitter` package, which holds the C runtime.
set -euo pipefail
cd "$(dirname "$0")/../tree-sitter-sneq"
source ../scripts/install-packages.sh
install_packages clang-19 libclang-rt-19-dev

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
runtime=node_modules/tree-sitter/vendor/tree-sitter/lib
# The runtime calls every scanner's `create` through a pointer of another type, hence -fno-sanitize=function.
clang-19 -g -fsanitize=address,undefined -fno-sanitize=function -fno-sanitize-recover=all \
  -I $runtime/include -I $runtime/src -I src $runtime/src/lib.c src/parser.c src/scanner.c test/fuzz.c -o "$work/fuzz"

# Each corpus test's script stands between its title and its tree.
awk -v work="$work" '/^===/ { inside = ++rules % 2 == 0; next } /^---/ { inside = 0 }
  inside { print > (work "/" rules ".sneq") }' test/corpus/*.txt
timeout 1200 "$work/fuzz" "${1:-1}" "${2:-100}" "$work"/*.sneq ../examples/*.sneq
