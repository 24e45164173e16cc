import { code } from '../declarations/handwriting.js';
import { defineElement } from '../define.js';

export type { LimnerHandwritingElement } from '../types.js';

defineElement(code);
