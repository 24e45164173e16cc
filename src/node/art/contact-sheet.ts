import { chooseArt } from '../../art/choose-steps.js';
import { looks } from '../../art/looks.js';
import { readWords } from '../../core/canvas.js';
import { clamp } from '../../core/clamp.js';
import { checkSize, type Picture } from '../../core/picture/picture.js';
import { writeToCanvas } from '../../effects/canvas-frame.js';
import { cssFont } from '../../effects/letters/font.js';
import { SCOPE } from '../../pipeline/define-effect.js';
import { paintStill } from './art-file.js';
import type { OpenedArt } from './open-art.js';
import { createContext, platform } from './platform.js';

export const SHEET_WIDTH = 3200;
const COLUMNS = 5;
// Lengths are shares of a tile's width.
const GAP = 0.04;
const LABEL_HEIGHT = 0.085;
const FONT_SIZE = 0.04;
const TALLEST = 1.6;

/** One picture of every look, each with its name under it. */
export async function paintContactSheet(source: OpenedArt, width: number): Promise<Picture> {
  const tileWidth = Math.floor(width / (COLUMNS + (COLUMNS + 1) * GAP));
  const shape = 1 / source.aspect;
  const tileHeight = Math.round(tileWidth * clamp(shape, 0.05, TALLEST));
  const artWidth = Math.max(1, Math.round(tileWidth * Math.min(1, TALLEST / shape)));
  const gap = (width - COLUMNS * tileWidth) / (COLUMNS + 1);
  const rowHeight = Math.round(tileHeight + tileWidth * LABEL_HEIGHT + gap / 2);
  const entries = Object.entries(looks);
  const height = Math.round(gap + Math.ceil(entries.length / COLUMNS) * rowHeight);
  checkSize(SCOPE, 'the contact sheet', width, height);

  await platform.loadCanvas();
  const font = await platform.loadFont({ fontFamily: 'monospace', fontWeight: 700 }, '');
  const sheet = createContext(width, height);
  sheet.fillStyle = '#1b1b1d';
  sheet.fillRect(0, 0, width, height);
  sheet.fillStyle = '#f2f0ea';
  sheet.font = cssFont({ ...font, fontWeight: 700 }, tileWidth * FONT_SIZE);
  sheet.textBaseline = 'middle';

  for (const [index, [name, look]] of entries.entries()) {
    const frame = await paintStill(source, await chooseArt({ look }), {
      format: 'png',
      width: artWidth,
    });
    const left = Math.round(gap + (index % COLUMNS) * (tileWidth + gap));
    const top = Math.round(gap + Math.floor(index / COLUMNS) * rowHeight);
    sheet.drawImage(
      writeToCanvas(createContext(frame.width, frame.height), frame).canvas,
      left,
      top,
    );
    sheet.fillText(name, left, top + tileHeight + (tileWidth * LABEL_HEIGHT) / 2);
  }
  return { width, height, pixels: readWords(sheet, width, height) };
}
