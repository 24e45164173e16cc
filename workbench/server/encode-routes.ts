import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { type ArtFormat, renderArt } from 'limner/node';
import { sendPicture } from './picture-routes.js';
import { MAX_UPLOAD_BYTES } from './protocol.js';
import { refusal } from './refusal.js';

/** Gives a picture back in a format that the browser cannot write. Nothing is stored. */
export function encodeRoutes(): Hono {
  const onError = (): Promise<never> =>
    Promise.reject(
      refusal(
        413,
        `A picture may be at most ${MAX_UPLOAD_BYTES / 1e6} MB. Choose a smaller width.`,
      ),
    );
  return new Hono().post(
    '/:format',
    bodyLimit({ maxSize: MAX_UPLOAD_BYTES, onError }),
    async (context) => {
      const { req } = context;
      const format = req.param('format') as ArtFormat;
      const picture = new Uint8Array(await req.arrayBuffer());
      const data = await renderArt(picture, {
        steps: [],
        format,
        width: Number(req.query('width')),
      });
      return sendPicture(context, data, format);
    },
  );
}
