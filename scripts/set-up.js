// Installs what a fresh clone lacks: the packages, with --browser a Chromium and ffmpeg, and with --engines the other two.
// With --build, it also builds the package if that is missing or out of date.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale } from './build-if-stale.js';
import { findChromium } from './chromium.js';
import { findProgram, PROGRAMS } from './engines.js';
import { root, succeeds } from './run-command.js';

function stop(message) {
  console.error(message);
  process.exit(1);
}

function installPackages() {
  const stamp = join(root, 'node_modules/.limner-lock-hash');
  const wanted = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  // No dependency needs its install script, and our own `prepare` would build a second time.
  if (!succeeds('npm', ['ci', '--ignore-scripts', '--include=dev', '--include=optional'])) {
    stop('Could not install the packages. Check your connection, then run: npm ci');
  }
  writeFileSync(stamp, wanted);
}

function installWithApt(...args) {
  const quiet = { DEBIAN_FRONTEND: 'noninteractive' };
  return (
    process.getuid?.() === 0 &&
    succeeds('apt-get', ['update', '-qq'], quiet) &&
    succeeds('apt-get', ['install', '-y', '-qq', 'fonts-dejavu-core', ...args], quiet)
  );
}

async function installBrowser() {
  if (await findChromium()) return;
  if (process.env.CHROME_PATH)
    stop(`CHROME_PATH is ${process.env.CHROME_PATH}, which does not exist.`);
  console.error('No Chromium found; installing one.');
  if (!installWithApt('--no-install-recommends', 'chromium')) {
    succeeds(process.execPath, [
      'node_modules/playwright/cli.js',
      'install',
      '--no-shell',
      'chromium',
    ]);
  }
  if (await findChromium()) return;
  stop(`Could not install Chromium, which the tests need. Do one of these, then try again:
  Debian:  sudo apt-get install chromium
  macOS:   brew install --cask google-chrome
  Any:     set CHROME_PATH to a Chrome, Chromium or Edge executable`);
}

function installFfmpeg() {
  const isThere = () => ['ffmpeg', 'ffprobe'].every((name) => findProgram(name));
  if (isThere()) return;
  console.error('No ffmpeg found; installing it.');
  if (!installWithApt('--no-install-recommends', 'ffmpeg') && findProgram('brew'))
    succeeds('brew', ['install', 'ffmpeg']);
  if (isThere()) return;
  stop(`Could not install ffmpeg, which the tests need. Do one of these, then try again:
  Debian:   sudo apt-get install ffmpeg
  macOS:    brew install ffmpeg
  Windows:  winget install ffmpeg`);
}

function installEngines() {
  const missing = () => Object.keys(PROGRAMS).filter((program) => !findProgram(program));
  const packages = missing().flatMap((program) => PROGRAMS[program].packages);
  if (!packages.length) return;
  console.error(`Not found: ${missing().join(', ')}. Installing.`);
  // With what they recommend: WebKit's compositor and video come from there.
  installWithApt(...packages);
  if (!missing().length) return;
  stop(`Could not install ${missing().join(', ')}. Do one of these, then try again:
  Debian:       sudo apt-get install ${packages.join(' ')}
  Other Linux:  put Firefox, WebKitGTK's WebKitWebDriver and Xvfb on PATH
  Elsewhere:    run this in a Debian container, as root`);
}

installPackages();
if (process.argv.includes('--browser')) {
  await installBrowser();
  installFfmpeg();
}
if (process.argv.includes('--engines')) installEngines();
if (process.argv.includes('--build') && !buildIfStale()) process.exit(1);
