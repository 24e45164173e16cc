/** How far each pixel lies inside the ink. The grid has a blank margin of one pixel, so every inked pixel has eight neighbours. */
export interface InkDepth {
  /** The length of a row, margin included. */
  stride: number;
  /** The squared distance to the nearest blank pixel; 0 on a blank one. */
  squared: Int32Array;
}

/** The exact Euclidean distance transform, in linear time, after Meijster, Roerdink and Hesselink (2000). */
export function measureDepth(
  coverage: Uint8Array,
  width: number,
  height: number,
  threshold: number,
): InkDepth {
  const stride = width + 2;
  const squared = new Int32Array(stride * (height + 2));

  for (let y = 0; y < height; y++) {
    for (let x = 0, at = (y + 1) * stride + 1; x < width; x++, at++) {
      if (coverage[y * width + x] >= threshold) squared[at] = squared[at - stride] + 1;
    }
  }
  for (let at = (height + 1) * stride - 1; at >= stride; at--) {
    if (squared[at] > squared[at + stride]) squared[at] = squared[at + stride] + 1;
  }

  const vertical = new Int32Array(stride);
  const sources = new Int32Array(stride);
  const starts = new Int32Array(stride);
  // Each run of ink in a row, with the blank pixel at either end, takes the lower envelope of its columns' parabolas.
  const spreadRun = (first: number, count: number): void => {
    for (let x = 0; x < count; x++) vertical[x] = squared[first + x] * squared[first + x];
    let top = 0;
    sources[0] = starts[0] = 0;
    for (let x = 1; x < count; x++) {
      let start = 0;
      for (; top >= 0; top--) {
        const other = sources[top];
        start =
          1 +
          Math.floor((x * x - other * other + vertical[x] - vertical[other]) / (2 * (x - other)));
        if (start > starts[top]) break;
      }
      if (start >= count) continue;
      sources[++top] = x;
      starts[top] = top === 0 ? 0 : start;
    }
    for (let x = count - 1; x >= 0; x--) {
      const source = sources[top];
      squared[first + x] = (x - source) * (x - source) + vertical[source];
      if (x === starts[top]) top--;
    }
  };
  for (let at = stride; at < squared.length - stride; at++) {
    if (squared[at] === 0) continue;
    const first = at - 1;
    while (squared[at] > 0) at++;
    spreadRun(first, at - first + 1);
  }
  return { stride, squared };
}
