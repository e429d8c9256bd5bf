# Sourced by the grammar's scripts: puts the pinned tools on PATH, and installs the missing ones on Debian.
cli_version=0.26.11
cli_root=${XDG_CACHE_HOME:-$HOME/.cache}/sneq-tools/tree-sitter-$cli_version
export PATH=$cli_root/bin:$PATH:$HOME/.cargo/bin

source "$(dirname "${BASH_SOURCE[0]}")/install-packages.sh"
install_packages clang-19 lld-19 wasi-libc build-essential
if [[ ! -x $cli_root/bin/tree-sitter ]]; then
  # Debian 12's plain `cargo` is too old for the CLI.
  command -v cargo >/dev/null || install_packages cargo-web
  cargo install --locked --no-default-features --version $cli_version --root "$cli_root" tree-sitter-cli
fi
