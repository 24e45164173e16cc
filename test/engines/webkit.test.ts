import { checkAll } from './checks/index.js';
import { startWebKit } from './drivers/webkit.js';
import { useTab } from './tab.js';

checkAll(useTab('WebKit', startWebKit));
