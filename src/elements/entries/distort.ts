import { code } from '../declarations/distort.js';
import { defineElement } from '../define.js';

export type { LimnerDistortElement } from '../types.js';

defineElement(code);
