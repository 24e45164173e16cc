import { code } from '../declarations/draw.js';
import { defineElement } from '../define.js';

export type { LimnerDrawElement } from '../types.js';

defineElement(code);
