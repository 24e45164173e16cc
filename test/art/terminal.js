import sharp from 'sharp';

const [CELL_WIDTH, CELL_HEIGHT] = [8, 16];
/** U+2596 to U+259F: which of the upper left, upper right, lower left and lower right each inks. */
const QUADRANTS = ['0010', '0001', '1000', '1011', '1001', '1110', '1101', '0100', '0110', '0111'];

/** How much of the pixel at x, y a character of Unicode's Block Elements inks. */
function inkAt(character, x, y) {
  const code = character.codePointAt(0) - 0x2580;
  if (character === ' ') return 0;
  if (code < 0 || code > 0x1f) throw new Error(`${character} is no block element`);
  if (code === 0) return +(y < 8);
  if (code <= 8) return +(y >= CELL_HEIGHT - 2 * code);
  if (code <= 0xf) return +(x < 16 - code);
  if (code === 0x10) return +(x >= 4);
  if (code <= 0x13) return (code - 0x10) / 4;
  if (code === 0x14) return +(y < 2);
  if (code === 0x15) return +(x >= 7);
  return +QUADRANTS[code - 0x16][+(x >= 4) + 2 * +(y >= 8)];
}

/** Each line's cells, as `{ character, front, back }`. It knows true colour, reverse video and resets. */
export function readCells(text) {
  let [front, back, isReversed] = [[255, 255, 255], [0, 0, 0], false];
  function setAttributes(codes) {
    while (codes.length) {
      const code = codes.shift();
      if (code === 38) front = codes.splice(0, 4).slice(1);
      else if (code === 48) back = codes.splice(0, 4).slice(1);
      else if (code === 7) isReversed = true;
      else if (code === 0) [front, back, isReversed] = [[255, 255, 255], [0, 0, 0], false];
    }
  }
  const lines = text.split('\n').map((line) =>
    [...line.matchAll(/\x1b\[([?\d;]*)(\w)|./gu)].flatMap(([character, codes, command]) => {
      if (command === 'm') setAttributes(codes.split(';').map(Number));
      if (command) return [];
      return isReversed ? { character, front: back, back: front } : { character, front, back };
    }),
  );
  return lines.filter((cells) => cells.length);
}

/** Draws blocks as a terminal does, and gives their mean error against `photo` out of 255, with both blurred. */
export async function terminalError(text, photo, blur) {
  const lines = readCells(text);
  const [width, height] = [lines[0].length * CELL_WIDTH, lines.length * CELL_HEIGHT];
  const drawn = new Uint8Array(width * height * 3).map((_, at) => {
    const [x, y] = [Math.floor(at / 3) % width, Math.floor(at / 3 / width)];
    const { character, front, back } =
      lines[Math.floor(y / CELL_HEIGHT)][Math.floor(x / CELL_WIDTH)];
    const ink = inkAt(character, x % CELL_WIDTH, y % CELL_HEIGHT);
    return front[at % 3] * ink + back[at % 3] * (1 - ink);
  });
  const raw = { width, height, channels: 3 };
  const wanted = await sharp(photo)
    .resize(width, height, { fit: 'fill' })
    .removeAlpha()
    .raw()
    .toBuffer();
  const [a, b] = await Promise.all(
    [drawn, wanted].map((pixels) => sharp(pixels, { raw }).blur(blur).raw().toBuffer()),
  );
  return a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
}
