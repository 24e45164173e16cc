// Writes the modules that list the effects and the looks for a page.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { effectLists, GENERATED } from './effect-lists.js';

const lists = await effectLists();
rmSync(GENERATED, { recursive: true, force: true });
mkdirSync(GENERATED);
for (const { filepath, wanted } of lists) writeFileSync(filepath, wanted);
