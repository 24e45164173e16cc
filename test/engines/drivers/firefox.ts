import { launch } from 'puppeteer-core';
import { findProgram } from '../../../scripts/engines.js';
import { driverOf } from './page-driver.js';
import { SCREEN } from './screen.js';

/** Puppeteer's profile turns most background traffic off. These are the rest, and with no DNS none can leave. */
const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.region.network.url': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
};

export async function startFirefox(env) {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findProgram('Firefox'),
    headless: false,
    defaultViewport: null,
    timeout: 120_000,
    args: ['--width', `${SCREEN.width}`, '--height', `${SCREEN.height}`],
    // A release build heeds `services.settings.server` only with this.
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
    extraPrefsFirefox: { ...OFFLINE, 'ui.prefersReducedMotion': 0, 'ui.caretBlinkTime': 0 },
  });
  // The first tab has the focus in its address bar.
  return driverOf(browser, await browser.newPage());
}
