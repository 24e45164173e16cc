// Serves the manual while it is being written, and follows changes in docs/.
import { rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vitepress';
import { root } from '../scripts/run-command.js';
import { pagesFolder, siteFolder } from './folders.js';
import { writePages } from './pages/write-pages.js';
import { writeSources } from './write-sources.js';

rmSync(pagesFolder, { recursive: true, force: true });
await writeSources();
const server = await createServer(siteFolder, { host: '127.0.0.1' });
await server.listen();
server.printUrls();

let writing = Promise.resolve();
// Not `recursive`, which on Linux loses a file that an editor saves by renaming another.
for (const folder of ['docs', 'docs/examples']) {
  watch(join(root, folder), (_, name) => {
    writing = writing
      .then(name?.endsWith('.md') ? writePages : writeSources)
      .catch(({ message }) => console.error(message));
  });
}
