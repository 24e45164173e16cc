import { code } from '../declarations/pagination.js';
import { defineElement } from '../define.js';

export type { LimnerPaginationElement } from '../types.js';

defineElement(code);
