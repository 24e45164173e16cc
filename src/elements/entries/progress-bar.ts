import { code } from '../declarations/progress-bar.js';
import { defineElement } from '../define.js';

export type { LimnerProgressBarElement } from '../types.js';

defineElement(code);
