import { LimnerError, quote } from '../../core/errors.js';
import type { ElementNode } from '../element-tree.js';
import { decodeXml } from './decode.js';
import { importMarkup } from './import-markup.js';
import { checkLimit, MAX_SIZE, SCOPE } from './limits.js';
import type { OnWarning } from './warnings.js';

/** Fetches an SVG and imports it safely. A download that passes the limit is given up there. */
export async function fetchSVG(
  url: string,
  signal: AbortSignal,
  onWarning: OnWarning,
): Promise<ElementNode> {
  const response = await fetch(url, { signal });
  if (!response.ok)
    throw new LimnerError(SCOPE, 'LOAD_FAILED', `${quote(url)} answered ${response.status}`);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
    checkLimit((size += chunk.length), MAX_SIZE, 'bytes');
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  return importMarkup(decodeXml(bytes), undefined, onWarning);
}
