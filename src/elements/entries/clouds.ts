import { code } from '../declarations/clouds.js';
import { defineElement } from '../define.js';

export type { LimnerCloudsElement } from '../types.js';

defineElement(code);
