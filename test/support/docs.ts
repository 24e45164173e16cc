import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';

/** The first example in each language on a page of the docs, as `runSnippet` takes them. */
export function docsExamples(name) {
  // The live example at the top is the site's to test.
  const text = readFileSync(join(root, `docs/${name}.md`), 'utf8')
    .split('<!-- /live -->')
    .at(-1);
  const first = (language) => text.split(`\`\`\`${language}\n`)[1].split('```')[0];
  return [
    ['JavaScript', first('js'), first('html')],
    ['React', first('jsx'), ''],
    ['Vue', first('vue'), ''],
  ];
}
