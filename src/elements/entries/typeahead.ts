import { code } from '../declarations/typeahead.js';
import { defineElement } from '../define.js';
import { FieldElement } from '../field/field-element.js';

export type { LimnerTypeaheadElement } from '../types.js';

defineElement(code, FieldElement);
