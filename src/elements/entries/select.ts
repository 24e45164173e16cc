import { code } from '../declarations/select.js';
import { defineElement } from '../define.js';
import { FieldElement } from '../field/field-element.js';

export type { LimnerSelectElement } from '../types.js';

defineElement(code, FieldElement);
