import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const UNWANTED_FEATURES = [
  // Each window would load its address bar's popups as pages, which takes half a second of a core.
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
  // Chromium heeds only the last list that it is given, so ours repeats what we need of Playwright's.
  // These would reach for the network:
  'AimEnabled',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // And these get in the way of driving a page:
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
];

/** The path of a Chromium: in CHROME_PATH, on PATH, where installers put it, or Playwright's own. */
export async function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) return existsSync(CHROME_PATH) ? CHROME_PATH : undefined;
  const { chromium } = await import('playwright');
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

/** Options for Playwright's `launch`. The camera is a test pattern that needs no permission. */
export async function launchOptions(...moreArgs) {
  return {
    executablePath: await findChromium(),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      `--disable-features=${UNWANTED_FEATURES}`,
      '--disable-gpu',
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      ...moreArgs,
    ],
  };
}

export async function launchChromium(...moreArgs) {
  const { chromium } = await import('playwright');
  return chromium.launch(await launchOptions(...moreArgs));
}
