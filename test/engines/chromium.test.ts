import { checkAll } from './checks/index.js';
import { startChromium } from './drivers/chromium.js';
import { useTab } from './tab.js';

checkAll(useTab('Chromium', startChromium));
