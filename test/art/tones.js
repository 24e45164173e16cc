import sharp from 'sharp';

const SIDE = 40;

/** A picture shrunk to 40×40 in grey. */
export async function greys(file) {
  const image = sharp(file).resize(SIDE, SIDE, { fit: 'fill' }).flatten().greyscale();
  return [...(await image.raw().toBuffer())];
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function range(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.round(sorted.length * 0.95)] - sorted[Math.round(sorted.length * 0.05)];
}

/** How much of the photo's range of tones the art keeps, and how well the two correlate. */
export async function compareTones(art, photo) {
  const [a, b] = await Promise.all([art, photo].map(greys));
  const [offA, offB] = [a, b].map((values) => values.map((value) => value - mean(values)));
  const product = (x, y) => mean(x.map((value, at) => value * y[at]));
  return {
    kept: range(a) / range(b),
    correlation: product(offA, offB) / Math.sqrt(product(offA, offA) * product(offB, offB)),
  };
}

/** The photo as it is, and as badly exposed JPEGs. */
export async function exposures(photo) {
  const copy = (gain, offset) => sharp(photo).linear(gain, offset).jpeg().toBuffer();
  return { good: photo, dim: await copy(0.3, 0), pale: await copy(0.38, 150) };
}
