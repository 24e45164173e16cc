// Measures of a picture that is shaped like an `ImageData`.

export function colorAt({ data, width }, x, y) {
  const at = (y * width + x) * 4;
  return [data[at], data[at + 1], data[at + 2]];
}

export const isInk = (pixel) => Math.min(pixel[0], pixel[1], pixel[2]) < 240;

/** Makes a test for pixels of about this colour. */
export const near =
  (color, tolerance = 24) =>
  (pixel) =>
    pixel.every((channel, index) => Math.abs(channel - color[index]) <= tolerance);

function eachPixel(image, wanted, visit) {
  for (let y = 0; y < image.height; y++)
    for (let x = 0; x < image.width; x++) if (wanted(colorAt(image, x, y))) visit(x, y);
}

/** How many pixels are wanted; by default, how many are not white. */
export function count(image, wanted = isInk) {
  let sum = 0;
  eachPixel(image, wanted, () => sum++);
  return sum;
}

/** How many pixels differ by more than `tolerance` in some channel. */
export function changed(a, b, tolerance = 24) {
  const gap = (at) => Math.abs(a.data[at] - b.data[at]);
  let sum = 0;
  for (let at = 0; at < a.data.length; at += 4)
    if (Math.max(gap(at), gap(at + 1), gap(at + 2)) > tolerance) sum++;
  return sum;
}

/** The box round the wanted pixels, if there are any. */
export function inkBox(image, wanted = isInk) {
  let box;
  eachPixel(image, wanted, (x, y) => {
    box ??= { left: x, top: y, right: x };
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x + 1);
    box.bottom = y + 1;
  });
  return box;
}

export function crop(image, left, top, width, height) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    const from = ((top + y) * image.width + left) * 4;
    data.set(image.data.subarray(from, from + width * 4), y * width * 4);
  }
  return { data, width, height };
}
