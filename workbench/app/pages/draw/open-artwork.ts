import { importSVG } from 'limner/svg';
import type { Artwork } from './samples.js';

/** Just past what the importer takes, so that it refuses in its own words. */
const MAX_BYTES = 20e6 + 1;

async function readUpToLimit(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size < MAX_BYTES; size += chunks[chunks.length - 1].length) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
  }
  await reader.cancel();
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Reads an `.svg` or `.svgz`. Rejects if it cannot be imported. */
export async function openArtwork(file: File): Promise<Artwork> {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isZipped = first === 0x1f && second === 0x8b;
  const source = await readUpToLimit(
    isZipped ? file.stream().pipeThrough(new DecompressionStream('gzip')) : file.stream(),
  );
  importSVG(source);
  return { name: file.name, source };
}
