import { chromium } from 'playwright-core';

/** Debian's, which `scripts/install-browser.sh` installs. */
export function launchChromium() {
  return chromium.launch({
    executablePath: '/usr/bin/chromium',
    // No name resolves, so a page can reach nothing but a test's own server.
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
}
