// Writes the option tables in docs/ from the schemas, and the live examples from docs/examples/.
import { writeFileSync } from 'node:fs';
import { withLiveExamples } from './live-examples.js';
import { docsWithTables } from './option-tables.js';

for (const { filepath, current, wanted } of await docsWithTables()) {
  const filled = withLiveExamples(wanted);
  if (current !== filled) writeFileSync(filepath, filled);
}
