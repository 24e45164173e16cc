import { setTimeout } from 'node:timers/promises';
import type { ChosenArt } from '../art/choose-steps.js';
import type { ArtOutput } from '../node/art/art-file.js';
import type { OpenedArt } from '../node/art/open-art.js';
import { atExit } from '../node/at-exit.js';
import { writeDocument } from '../pipeline/formats.js';
import { frameAt } from '../pipeline/timeline.js';

/** Switches to the terminal's other screen and hides the cursor, and back. */
const ENTER = '\x1b[?1049h\x1b[?25l';
const LEAVE = '\x1b[0m\x1b[?25h\x1b[?1049l';
const HOME = '\x1b[H';
/** A cell is twice as high as it is wide. */
const CELL_ASPECT = 2;

function write(text: string): Promise<unknown> {
  return new Promise((resolve) => process.stdout.write(text, resolve));
}

/** Plays art as text, in time. A frame that would be late is skipped. What ends leaves its last frame. */
export async function playInTerminal(
  source: OpenedArt,
  art: ChosenArt,
  given: ArtOutput,
): Promise<void> {
  const rows = process.stdout.rows || Infinity;
  // More lines than the screen has would scroll at every frame.
  const fitting = Math.max(1, Math.floor(rows * CELL_ASPECT * source.aspect));
  const output = { ...given, width: given.width && Math.min(given.width, fitting) };
  const frames = await source.plan(art, output, true);
  const { starts, durationMs } = frames.timeline;
  // A film that nobody has asked to loop plays once.
  const plays = source.clip?.isFilm && art.motion?.loop === undefined ? 1 : frames.timeline.plays;
  const textOf = async (index: number): Promise<string> =>
    writeDocument(source.runner, await frames.frame(index), output);

  let text = await textOf(0).catch((error: unknown) =>
    frames.close().then(() => Promise.reject(error as Error)),
  );
  const leave = (): void => void process.stdout.write(LEAVE);
  const forget = atExit(leave);
  try {
    await write(ENTER);
    const began = performance.now();
    for (let [play, index] = [0, 0]; ;) {
      await write(HOME + text.split('\n', rows).join('\n').replace(/\n$/, ''));
      const next = play * durationMs + (starts[index + 1] ?? durationMs);
      const due = Math.max(next, performance.now() - began);
      const isOver = due >= plays * durationMs - 1;
      [play, index] = isOver
        ? [play, starts.length - 1]
        : [Math.floor((due + 0.1) / durationMs), frameAt(starts, (due + 0.1) % durationMs)];
      text = await textOf(index);
      await setTimeout(Math.max(0, began + due - performance.now()));
      if (isOver) break;
    }
  } finally {
    forget();
    leave();
    await frames.close();
  }
  await write(text);
}
