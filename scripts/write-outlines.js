// Writes the outlines of the characters that the letters effect draws without loading a font.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import opentype from 'opentype.js';
import { format, resolveConfig } from 'prettier';
import { root } from './run-command.js';

const UNITS_PER_EM = 256;
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const CHARACTERS = [...ASCII, ...'·•×✖●■'];

/** Path data in whole, relative steps, with the origin on the baseline under the middle. */
function pathData(font, character) {
  const glyph = font.charToGlyph(character);
  const middle = (glyph.advanceWidth * UNITS_PER_EM) / font.unitsPerEm / 2;
  let [x, y] = [0, 0];
  const steps = glyph.getPath(-middle, 0, UNITS_PER_EM).commands.map((command) => {
    if (command.type === 'Z') return '';
    const points = command.type === 'Q' ? [command.x1, command.y1] : [];
    const whole = [...points, command.x, command.y].map(Math.round);
    const moves = whole.map((value, index) => value - (index % 2 ? y : x));
    [x, y] = whole.slice(-2);
    const isIdle = command.type !== 'M' && moves.every((move) => !move);
    return isIdle ? '' : command.type.toLowerCase() + moves.join(' ').replaceAll(' -', '-');
  });
  return steps.join('');
}

function outlinesOf(file) {
  const font = opentype.parse(new Uint8Array(readFileSync(join(root, 'fonts', file))).buffer);
  return JSON.stringify(CHARACTERS.map((character) => pathData(font, character)).join('|'));
}

const filepath = join(root, 'src/effects/letters/step/outline-data.ts');
const source = `// Made from the fonts in fonts/ by scripts/write-outlines.js.
/*! Outlines from DejaVu Sans Mono. Copyright (c) 2003 Bitstream, Inc.; see fonts/LICENSE in the package limner. */

export const UNITS_PER_EM = ${UNITS_PER_EM};
export const CHARACTERS: string = ${JSON.stringify(CHARACTERS.join(''))};
/** The path data of each character, with a bar between two. */
export const REGULAR: string = ${outlinesOf('DejaVuSansMono.ttf')};
export const BOLD: string = ${outlinesOf('DejaVuSansMono-Bold.ttf')};
`;
writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
