import { join } from 'node:path';
import { root } from '../../scripts/run-command.js';
import { benchBrowser } from './browser.js';
import { benchCli } from './cli.js';

const photo = join(root, 'workbench/app/public/samples/coffee.jpg');
const sizes = [
  [1740, 1160],
  [2742, 1828],
  [3876, 2584],
  [5478, 3652],
];

await benchBrowser(photo, sizes);
await benchCli(photo, sizes);
