import { code } from '../declarations/progress-ring.js';
import { defineElement } from '../define.js';

export type { LimnerProgressRingElement } from '../types.js';

defineElement(code);
