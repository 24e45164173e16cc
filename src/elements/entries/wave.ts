import { code } from '../declarations/wave.js';
import { defineElement } from '../define.js';

export type { LimnerWaveElement } from '../types.js';

defineElement(code);
