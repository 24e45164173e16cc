import { writeFileSync } from 'node:fs';
import { effectLists } from './effect-lists.js';

for (const { filepath, wanted } of await effectLists()) writeFileSync(filepath, wanted);
