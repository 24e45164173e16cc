import { art } from 'limner/art';

/** Enough for the largest picture on the page. */
const LONG_SIDE = 1400;

const PROBLEMS = {
  NOT_AN_IMAGE: 'is not a picture',
  DAMAGED_IMAGE: 'is damaged or cut short',
  TOO_LARGE: 'is too large',
  UNSUPPORTED_FORMAT: 'is in a format that this browser cannot read',
};

/** Resolves once the art has painted all that it was asked to, and rejects if it cannot. */
export function painted(controller) {
  return new Promise((resolve, reject) => {
    const stop = controller.subscribe(({ status, isPending, error }) => {
      if (isPending) return;
      stop();
      if (status === 'error') reject(error);
      else resolve();
    });
  });
}

/** Decodes a reader's file once, upright and small, so that no look has to decode a phone's photo again. */
export async function openPhoto(file) {
  const canvas = document.createElement('canvas');
  const plain = art(canvas, { src: file, steps: [], reducedMotion: 'always' });
  try {
    await painted(plain);
    const thumbnail = await createImageBitmap(await plain.toBlob('png', { width: 300 }));
    const aspect = thumbnail.width / thumbnail.height;
    const width = Math.ceil(LONG_SIDE * Math.min(1, aspect));
    const src = await plain.toBlob('png', { width });
    return { src, aspect, alt: 'Your photo', fileName: 'photo.jpg' };
  } catch (error) {
    const problem = PROBLEMS[error.code] ?? 'could not be read';
    throw new Error(`“${file.name}” ${problem}. Try a JPEG, PNG, WebP, AVIF, GIF or SVG.`, {
      cause: error,
    });
  } finally {
    plain.destroy();
  }
}
