import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { checkPicture, type Folder, renderHandwriting } from 'limner/node';
import { lookOf } from './look.js';
import { entryPath, exists, firstName, tidyStem } from './names.js';
import { MAX_UPLOAD_BYTES, OUTPUT_FOLDER, type Picture } from './protocol.js';
import { createQueue } from './queue.js';
import { refusal } from './refusal.js';

const TYPES = new Map(
  Object.entries({
    png: 'image/png',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    jfif: 'image/jpeg',
    gif: 'image/gif',
    webp: 'image/webp',
    avif: 'image/avif',
    bmp: 'image/bmp',
    tif: 'image/tiff',
    tiff: 'image/tiff',
    svg: 'image/svg+xml',
    svgz: 'application/gzip',
    mp4: 'video/mp4',
    mov: 'video/quicktime',
    webm: 'video/webm',
    ttf: 'font/ttf',
    otf: 'font/otf',
    woff: 'font/woff',
    woff2: 'font/woff2',
  }),
);
/** An SVG that is opened as a page gets no script, no origin, and nothing from elsewhere. */
const INERT =
  "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";
/** For the form's boundaries and the file's name. */
const FORM_OVERHEAD = 10_000;
/** Far more than a browser can show, and little enough to hold in memory. */
const MAX_SERVED_BYTES = 500e6;

const extensionOf = (name: string): string => extname(name).slice(1).toLowerCase();

export function sendPicture(
  context: Context,
  data: Uint8Array,
  extension: string,
  status: 200 | 206 = 200,
): Response {
  return context.body(data as Uint8Array<ArrayBuffer>, status, {
    'Content-Type': TYPES.get(extension) as string,
    'Content-Security-Policy': INERT,
  });
}

async function readPicture(folder: Folder, id: string): Promise<Buffer> {
  const path = await entryPath(folder, id);
  // A link with a picture's name must not be a way to read any other file.
  const isPicture = [id, await folder.locate(id)].every((name) => TYPES.has(extensionOf(name)));
  const info = isPicture ? await stat(path).catch(() => undefined) : undefined;
  if (!info?.isFile()) throw refusal(404, `There is no picture named ${id}.`);
  if (info.size > MAX_SERVED_BYTES) throw refusal(413, `${id} is too large to show.`);
  return readFile(path);
}

async function listPictures(folder: Folder): Promise<Picture[]> {
  const ids = (await folder.list()).filter(
    (name) =>
      /^(image|application)/.test(TYPES.get(extensionOf(name)) ?? '') &&
      !name.startsWith(`${OUTPUT_FOLDER}/`),
  );
  const looks = await Promise.all(ids.map((id) => lookOf(folder, id).catch(() => undefined)));
  return ids.flatMap((id, index) => (looks[index] ? { id, look: looks[index] } : []));
}

/** Never replaces a file. The same picture under the same name is stored once. */
async function store(folder: Folder, name: string, data: Buffer): Promise<Pick<Picture, 'id'>> {
  const ending = extname(name);
  const stem = await firstName(
    tidyStem(name.slice(0, -ending.length)),
    async (candidate) =>
      !(await exists(folder, candidate + ending)) ||
      readPicture(folder, candidate + ending).then(
        (other) => other.equals(data),
        () => false,
      ),
  );
  const id = stem + ending;
  if (!(await exists(folder, id))) await folder.write(id, data);
  return { id };
}

export function pictureRoutes(folder: Folder): Hono {
  const inTurn = createQueue();
  const tooLarge = (): Promise<never> =>
    Promise.reject(refusal(413, `A picture may be at most ${MAX_UPLOAD_BYTES / 1e6} MB.`));
  return new Hono()
    .get('/', async (context) => context.json(await listPictures(folder)))
    .post(
      '/',
      bodyLimit({ maxSize: MAX_UPLOAD_BYTES + FORM_OVERHEAD, onError: tooLarge }),
      async (context) => {
        const file = (await context.req.formData().catch(() => undefined))?.get('file');
        if (!(file instanceof File)) throw refusal(400, 'The body must be a form with a file.');
        if (file.size > MAX_UPLOAD_BYTES) return tooLarge();
        const data = Buffer.from(await file.arrayBuffer());
        // Handwriting's source is a font, which is sound if it can write nothing.
        if (TYPES.get(extensionOf(file.name))?.startsWith('font/'))
          await renderHandwriting('', { font: data });
        else await checkPicture(data, file.name);
        if (!TYPES.has(extensionOf(file.name)))
          throw refusal(422, `A picture's name must end in .${[...TYPES.keys()].join(', .')}.`);
        return context.json(await inTurn(() => store(folder, file.name, data)), 201);
      },
    )
    .get('/:id', async (context) => {
      const id = context.req.param('id');
      const data = await readPicture(folder, id);
      // A browser can seek only in a film of which it may ask for a part.
      const start = Number(/^bytes=(\d+)-$/.exec(context.req.header('range') ?? '')?.[1]);
      if (!(start < data.length)) return sendPicture(context, data, extensionOf(id));
      context.header('Content-Range', `bytes ${start}-${data.length - 1}/${data.length}`);
      return sendPicture(context, data.subarray(start), extensionOf(id), 206);
    });
}
