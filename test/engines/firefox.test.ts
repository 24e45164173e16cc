import { checkAll } from './checks/index.js';
import { startFirefox } from './drivers/firefox.js';
import { useTab } from './tab.js';

checkAll(useTab('Firefox', startFirefox));
