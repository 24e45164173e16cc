import { BitReader } from './bit-reader.js';
import { type Codes, MODES, RUNS } from './fax-codes.js';

/**
 * `huffman` is runs alone, with each row on a byte of its own. Group 3 (T.4) marks the ends of
 * lines, and in two dimensions may describe a row by the one above; group 4 (T.6) always does.
 */
export type FaxCoding = 'huffman' | 'group3' | 'group3-2d' | 'group4';

/** The places in a row at which the colour changes, starting from white. */
type Changes = number[];

const LONGEST_CODE = 13;
const END_OF_LINE_ZEROS = 11;

function readCode<Meaning>(bits: BitReader, codes: Codes<Meaning>): Meaning {
  for (let code = 1; code < 1 << LONGEST_CODE;) {
    code = (code << 1) | bits.read(1);
    const meaning = codes.get(code);
    if (meaning !== undefined) return meaning;
  }
  throw new RangeError('an unknown fax code');
}

/** Without `above`, the row is runs alone. */
function readRow(bits: BitReader, width: number, above?: Changes): Changes {
  const changes: Changes = [];
  // T.4's a0, which starts just before the row.
  let x = -1;
  let next = 0;

  function changeAt(place: number): void {
    if (place < Math.max(0, x) || place > width) throw new RangeError('a run leaves its row');
    // A run of no length takes back the last change.
    if (changes.at(-1) === place) changes.pop();
    else changes.push(place);
    x = place;
  }

  function readRun(): void {
    let end = Math.max(0, x);
    for (let part = Infinity; part >= 64; end += part)
      part = readCode(bits, RUNS[changes.length % 2]);
    changeAt(end);
  }

  while (x < width) {
    if (!above) {
      readRun();
      continue;
    }
    while (above[next] <= x) next++;
    // T.4's b1: the next change above that is to the colour which comes next here.
    const match = next + ((next + changes.length) % 2);
    const mode = readCode(bits, MODES);
    if (mode === 'pass') x = above[match + 1] ?? width;
    else if (mode !== 'runs') changeAt((above[match] ?? width) + mode);
    else for (let run = 0; run < 2; run++) readRun();
  }
  return changes;
}

function skipEndOfLine(bits: BitReader): void {
  if (bits.peek(END_OF_LINE_ZEROS)) return;
  while (!bits.read(1));
}

/** Gives rows of one bit a pixel, with 1 for black. Damaged data throws a `RangeError`. */
export function decodeFax(
  data: Uint8Array,
  coding: FaxCoding,
  width: number,
  height: number,
): Uint8Array {
  const bits = new BitReader(data);
  const rowBytes = Math.ceil(width / 8);
  const output = new Uint8Array(rowBytes * height);
  let changes: Changes = [];
  for (let y = 0; y < height; y++) {
    if (coding === 'huffman') bits.skipToByte();
    else if (coding !== 'group4') skipEndOfLine(bits);
    const followsAbove = coding === 'group4' || (coding === 'group3-2d' && !bits.read(1));
    changes = readRow(bits, width, followsAbove ? changes : undefined);
    for (let black = 0; black < changes.length; black += 2) {
      for (let x = changes[black]; x < (changes[black + 1] ?? width); x++)
        output[y * rowBytes + (x >> 3)] |= 0x80 >> (x & 7);
    }
  }
  return output;
}
