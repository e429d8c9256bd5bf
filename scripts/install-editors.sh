#!/usr/bin/env bash
# Installs what `npm run test:editors` drives, and prints the folder that holds VS Code.
# Needs Debian or Ubuntu, and root or sudo for missing packages. Whatever is present is left alone.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/install-packages.sh"

# code-server is VS Code's own workbench and extension host, served to a browser. Unlike the desktop
# build it comes from npm. It needs a newer Node than sneq does, so it gets one of its own.
readonly CODE_SERVER_VERSION=4.139.1
readonly NODE_VERSION=24.24.0
readonly FOLDER="${XDG_CACHE_HOME:-$HOME/.cache}/sneq-tools/vscode-$CODE_SERVER_VERSION"
readonly SYSTEM_PACKAGES=(chromium fonts-dejavu-core neovim emacs-nox elpa-eglot g++ make python3)

# Install scripts stay off: they download binaries from outside the registry.
npm_install_in() {
  (cd "$1" && npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error "${@:2}")
}

install_vscode() {
  local node_package="node-linux-$(node --print process.arch)"
  local node_home="$FOLDER/node_modules/$node_package"
  local workbench="$FOLDER/node_modules/code-server/lib/vscode"
  echo "Installing VS Code into $FOLDER"
  rm -rf "$FOLDER"
  mkdir -p "$FOLDER"
  echo '{}' >"$FOLDER/package.json"
  npm_install_in "$FOLDER" "code-server@$CODE_SERVER_VERSION" "$node_package@$NODE_VERSION"

  PATH="$node_home/bin:$PATH"
  npm_install_in "$workbench"
  npm_install_in "$workbench/extensions"
  # It would only slow the start and try the network.
  rm -rf "$workbench/extensions/copilot"

  # The extension host does not start without these two. The Node package carries its own headers.
  (cd "$workbench" && npm_config_nodedir="$node_home" JOBS=max \
    npm rebuild --ignore-scripts=false --loglevel=error @vscode/spdlog @vscode/native-watchdog)

  # Made last, so that an interrupted install starts over.
  ln -s "$node_home/bin/node" "$FOLDER/node"
}

{
  install_packages "${SYSTEM_PACKAGES[@]}"
  [[ -x $FOLDER/node ]] || install_vscode
} >&2
echo "$FOLDER"
