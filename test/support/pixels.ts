/** The mean difference between two sets of RGBA bytes, from 0 to 255. */
export function difference(a, b) {
  if (a.length !== b.length) return Infinity;
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += Math.abs(a[at] - b[at]);
  return sum / a.length;
}

/** The mean of each channel over a rectangle of an `ImageData`, by default all of it. */
export function meanColor(
  { data, width, height },
  left = 0,
  top = 0,
  across = width,
  down = height,
) {
  const sums = [0, 0, 0, 0];
  for (let y = top; y < top + down; y++) {
    for (let x = left; x < left + across; x++) {
      for (let channel = 0; channel < 4; channel++)
        sums[channel] += data[(y * width + x) * 4 + channel];
    }
  }
  return sums.map((sum) => sum / (across * down));
}

/** The sum of mean red, green and blue over a rectangle: 0 for black. */
export function brightness(image, ...rectangle) {
  const [red, green, blue] = meanColor(image, ...rectangle);
  return red + green + blue;
}
