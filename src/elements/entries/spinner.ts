import { code } from '../declarations/spinner.js';
import { defineElement } from '../define.js';

export type { LimnerSpinnerElement } from '../types.js';

defineElement(code);
