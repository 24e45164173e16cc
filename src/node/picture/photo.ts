import { loadSharp, toPicture } from '../sharp.js';
import type { Header } from './header.js';
import type { OpenedPicture } from './opened-picture.js';

/** Opens a file in any format that sharp reads. Of an animation or a document, it gives the first picture. */
export async function openPhoto(bytes: Uint8Array, header: Header): Promise<OpenedPicture> {
  const open = () => loadSharp()(bytes, { failOn: 'error', autoOrient: header.format !== 'webp' });
  const metadata = await open().metadata();
  const size = header.format === 'webp' ? metadata : metadata.autoOrient;
  return {
    width: size.width,
    height: size.height,
    read: (width, height) => toPicture(open().resize(width, height, { fit: 'fill' })),
  };
}
