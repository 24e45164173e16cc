import { code } from '../declarations/border.js';
import { defineElement } from '../define.js';

export type { LimnerBorderElement } from '../types.js';

defineElement(code);
