import { LimnerError, quote } from '../../core/errors.js';
import { latin1 } from '../../core/picture/file-checks.js';
import { checkLimit, MAX_SIZE, SCOPE } from './limits.js';

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** What the first bytes say: a byte-order mark, the zeros of UTF-16, or an XML declaration. */
function markedEncoding(head: string): string | undefined {
  if (/^(\xff\xfe|[^\0]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[^\0])/.test(head)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that can be read a byte at a time is not in UTF-16, whatever it says.
  return declared && !/^(utf|(us-)?ascii)/i.test(declared) ? declared : undefined;
}

/** Gives `undefined` for bytes that are no UTF-8 at all. A mixture has no right reading, and is refused. */
function readUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    if (!/[\x80-\ufffc]/.test(text)) return undefined;
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new LimnerError(
      SCOPE,
      'DAMAGED_IMAGE',
      `line ${line} has a byte that is not UTF-8, in a file that otherwise is; save it again as UTF-8`,
    );
  }
}

/** The text of an SVG file. One that says nothing else is UTF-8 or, failing that, Latin-1. */
export function decodeXml(bytes: Uint8Array): string {
  checkLimit(bytes.length, MAX_SIZE, 'bytes');
  const head = latin1(bytes, 0, 200);
  if (isGzip(bytes))
    throw new LimnerError(
      SCOPE,
      'UNSUPPORTED_FORMAT',
      'the SVG is compressed (.svgz); unzip it first',
    );
  if (/^(\x89PNG|\xff\xd8|GIF8|RIFF|%PDF)/.test(head))
    throw new LimnerError(SCOPE, 'NOT_AN_IMAGE', 'this is another kind of picture, not an SVG');

  const encoding = markedEncoding(head);
  const utf8 = encoding ? undefined : readUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  try {
    // Streaming avoids a shortcut in some versions of Node that loses €, dashes and curly quotes.
    return new TextDecoder(encoding ?? 'latin1').decode(bytes, { stream: true });
  } catch {
    throw new LimnerError(
      SCOPE,
      'UNSUPPORTED_FORMAT',
      `the encoding ${quote(encoding)} is unknown; save the SVG as UTF-8`,
    );
  }
}
