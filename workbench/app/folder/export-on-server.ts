import type { ArtRecipe } from 'limner/node';
import type { ExportNews } from '../../server/protocol.js';
import { postFor } from './api.js';

export interface ExportWatch {
  signal: AbortSignal;
  onFrame: (done: number, total: number) => void;
}

const NEWLINE = 10;

/** Has the server render a recipe's one output from `source`, with the code that a build uses. */
export async function exportOnServer(
  recipe: ArtRecipe,
  source: Blob | undefined,
  { signal, onFrame }: ExportWatch,
): Promise<Blob> {
  const form = new FormData();
  form.set('recipe', JSON.stringify(recipe));
  if (source) form.set('source', source);
  onFrame(0, 0);
  const { body } = await postFor(recipe.outputs[0].format, 'exports', form, signal);
  const reader = (body as ReadableStream<Uint8Array<ArrayBuffer>>).getReader();

  const parts: BlobPart[] = [];
  let line: number[] = [];
  let file: Extract<ExportNews, { bytes: number }> | undefined;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    let at = 0;
    while (!file && at < read.value.length) {
      const byte = read.value[at++];
      line.push(byte);
      if (byte !== NEWLINE) continue;
      const news = JSON.parse(new TextDecoder().decode(Uint8Array.from(line))) as ExportNews;
      line = [];
      if ('message' in news) throw new Error(news.message);
      if ('bytes' in news) file = news;
      else onFrame(news.done, news.total);
    }
    if (file) parts.push(read.value.subarray(at));
  }
  const whole = new Blob(parts);
  if (whole.size !== file?.bytes) throw new Error('The server stopped before the file was whole.');
  return whole;
}
