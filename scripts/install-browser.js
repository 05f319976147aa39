// Installs a browser for the tests unless there is one: it tries Playwright's download, and falls back on Debian's package.
import { findBrowser } from './browser.js';
import { fail, succeeds } from './run.js';

const DOWNLOAD_MS = 180_000;
const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';

function installDebians() {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    succeeds('apt-get --version', { stdio: 'ignore' }) &&
    succeeds(
      `${asRoot}apt-get update -qq && ${asRoot}apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core`,
      { env },
    )
  );
}

if (!findBrowser()) {
  console.log('Installing Chromium for the browser tests…');
  if (!succeeds('npx playwright install --no-shell chromium', { timeout: DOWNLOAD_MS })) installDebians();
  if (!findBrowser()) fail('No browser could be installed. Install Chromium or Chrome, and name it in CHROMIUM_PATH.');
}
