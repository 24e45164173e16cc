/** Writes to `to` the mean of `from` over `radius` pixels either way along each row. Ends repeat. */
function blurRows(from: Uint8Array, to: Uint8Array, width: number, radius: number): void {
  const scale = Math.round(65536 / (2 * radius + 1));
  for (let first = 0; first < from.length; first += width) {
    const last = first + width - 1;
    let sum = from[first] * radius;
    for (let at = first; at < first + radius; at++) sum += from[Math.min(last, at)];
    for (let at = first; at <= last; at++) {
      sum += from[at + radius < last ? at + radius : last];
      to[at] = Math.min(255, (sum * scale + 32768) >> 16);
      sum -= from[at - radius > first ? at - radius : first];
    }
  }
}

/** The same down each column. All columns move on together, which reads memory in order. */
function blurColumns(from: Uint8Array, to: Uint8Array, width: number, radius: number): void {
  const scale = Math.round(65536 / (2 * radius + 1));
  const lastRow = from.length / width - 1;
  const sums = new Int32Array(width);
  for (let row = -radius; row < radius; row++) {
    const start = Math.min(lastRow, Math.max(0, row)) * width;
    for (let x = 0; x < width; x++) sums[x] += from[start + x];
  }
  for (let row = 0, at = 0; row <= lastRow; row++) {
    const entering = Math.min(lastRow, row + radius) * width;
    const leaving = Math.max(0, row - radius) * width;
    for (let x = 0; x < width; x++, at++) {
      const sum = sums[x] + from[entering + x];
      to[at] = Math.min(255, (sum * scale + 32768) >> 16);
      sums[x] = sum - from[leaving + x];
    }
  }
}

/** Blurs a plane of tones into `to`. Two boxes, one after the other, leave no visible corners. */
export function blur(
  from: Uint8Array,
  to: Uint8Array,
  scratch: Uint8Array,
  width: number,
  radius: number,
): void {
  const passes = radius > 1 ? [from, to] : [from];
  for (const plane of passes) {
    blurRows(plane, scratch, width, radius);
    blurColumns(scratch, to, width, radius);
  }
}
