import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';
import { benchCli } from './cli.js';
import { benchFidelity } from './fidelity.js';
import { benchVideo } from './video.js';

const photos = ['coffee', 'cat', 'rocket'].map((name) =>
  readFileSync(join(root, `workbench/app/public/samples/${name}.jpg`)),
);
const parts = {
  fidelity: () => benchFidelity(photos),
  cli: () => benchCli(photos[0]),
  video: () => benchVideo(photos[0]),
};

// PARTS=cli,video runs just those.
for (const name of process.env.PARTS?.split(',') ?? Object.keys(parts)) await parts[name]();
