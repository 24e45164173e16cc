// Writes the option tables in docs/ from the schemas.
import { writeFileSync } from 'node:fs';
import { docsWithTables } from './option-tables.js';

for (const { filepath, current, wanted } of await docsWithTables()) {
  if (current !== wanted) writeFileSync(filepath, wanted);
}
