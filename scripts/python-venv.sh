# To be sourced. `python_venv FOLDER PACKAGE...` makes a virtual environment with those packages, once.
source "$(dirname "${BASH_SOURCE[0]}")/install-packages.sh"

python_venv() {
  local venv=$1
  shift
  [ ! -e "$venv/installed" ] || return 0
  python3 -c 'import ensurepip' 2>/dev/null || install_packages python3-venv
  python3 -m venv --clear "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check "$@"
  touch "$venv/installed"
}
