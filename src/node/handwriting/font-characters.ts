import { readCharacterTable } from './font-table.js';

/** Whether a font has a glyph for a code point. */
export type HasGlyph = (code: number) => boolean;

/** Format 4 of OpenType's `cmap`: segments of the first 65,536 code points. */
function readSegments(table: Buffer): HasGlyph {
  const size = table.readUInt16BE(6);
  return (code) => {
    for (let at = 14; at < 14 + size; at += 2) {
      if (table.readUInt16BE(at) < code) continue;
      const [first, delta, offset] = [1, 2, 3].map((list) =>
        table.readUInt16BE(at + 2 + list * size),
      );
      if (first > code) return false;
      const glyph = offset
        ? table.readUInt16BE(at + 2 + 3 * size + offset + 2 * (code - first))
        : code;
      return (glyph !== 0 || !offset) && (glyph + delta) % 0x10000 !== 0;
    }
    return false;
  };
}

/** Formats 12 and 13: groups of any code points. */
function readGroups(table: Buffer): HasGlyph {
  const end = 16 + 12 * table.readUInt32BE(12);
  return (code) => {
    for (let at = 16; at < end; at += 12) {
      const first = table.readUInt32BE(at);
      if (first <= code && code <= table.readUInt32BE(at + 4))
        return code > first || table.readUInt32BE(at + 8) > 0;
    }
    return false;
  };
}

/** Format 6: one run of code points. */
function readRun(table: Buffer): HasGlyph {
  const [first, count] = [table.readUInt16BE(6), table.readUInt16BE(8)];
  return (code) =>
    code >= first && code < first + count && table.readUInt16BE(10 + 2 * (code - first)) > 0;
}

const READERS: Partial<Record<number, (table: Buffer) => HasGlyph>> = {
  4: readSegments,
  6: readRun,
  12: readGroups,
  13: readGroups,
};
/** A font that calls itself a symbol font has its letters this far up. */
const SYMBOL_OFFSET = 0xf000;

/** Reads which characters a TTF, OTF, WOFF or WOFF2 font has. This, and what it returns, throw for a damaged file. */
export function readCharacters(font: Buffer): HasGlyph {
  const table = readCharacterTable(font);
  const maps: HasGlyph[] = [];
  for (let index = 0; index < Math.min(table.readUInt16BE(2), 32); index++) {
    const [platform, encoding] = [
      table.readUInt16BE(4 + index * 8),
      table.readUInt16BE(6 + index * 8),
    ];
    const part = table.subarray(table.readUInt32BE(8 + index * 8));
    const isUnicode = platform === 0 || (platform === 3 && [0, 1, 10].includes(encoding));
    const has = isUnicode ? READERS[part.readUInt16BE(0)]?.(part) : undefined;
    if (has)
      maps.push(
        platform === 3 && encoding === 0 ? (code) => has(code) || has(code + SYMBOL_OFFSET) : has,
      );
  }
  return (code) => maps.some((has) => has(code));
}
