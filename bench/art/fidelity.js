import { spawnSync } from 'node:child_process';
import { renderArt } from '../../dist/src/node/index.js';
import { terminalError } from '../../test/art/terminal.js';
import { compareTones, exposures } from '../../test/art/tones.js';
import { report } from '../harness.js';

/** The standard deviation of the blur, in px of a cell that is 8 by 16. */
const BLUR = 3;
const CHAFA = '--format symbols --symbols block --colors full --size 120x1000 -'.split(' ');

export async function benchFidelity(photos) {
  for (const exposure of ['good', 'dim', 'pale']) {
    const results = [];
    for (const photo of photos)
      results.push(await compareTones(await renderArt((await exposures(photo))[exposure]), photo));
    const [kept, correlation] = ['kept', 'correlation'].map((name) =>
      Math.min(...results.map((result) => result[name])),
    );
    report(
      `vivid from a ${exposure} copy, the worst photo`,
      `${(kept * 100).toFixed(0)}% of the range, correlation ${correlation.toFixed(3)}`,
      '70% and 0.97',
      kept >= 0.7 && correlation >= 0.97,
    );
  }

  for (const [index, photo] of photos.entries()) {
    const text = await renderArt(photo, { look: 'blocks', format: 'ans', width: 120 });
    const ours = await terminalError(text.toString(), photo, BLUR);
    const { stdout, error } = spawnSync('chafa', CHAFA, { input: photo });
    if (error) throw new Error('This needs chafa. On Debian: sudo apt-get install chafa');
    const theirs = await terminalError(stdout.toString(), photo, BLUR);
    report(
      `blocks at 120 columns, photo ${index + 1}`,
      `mean error ${ours.toFixed(2)}; chafa ${theirs.toFixed(2)}`,
      "chafa's",
      ours <= theirs,
    );
  }
}
