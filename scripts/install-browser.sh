#!/usr/bin/env bash
# Installs what `npm run test:browser` drives. Needs Debian, and root or sudo if Chromium is missing.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/install-packages.sh"

install_packages chromium
