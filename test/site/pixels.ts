import sharp from 'sharp';

/** The least change of a channel that the eye would notice. */
const NOTICEABLE = 24;

/** What an element shows on the screen. */
export async function pixelsOf(locator) {
  const { data, info } = await sharp(await locator.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export function colorAt({ data, width, height }, x, y) {
  const at = 3 * (Math.floor(y * height) * width + Math.floor(x * width));
  return [...data.subarray(at, at + 3)];
}

function shareOf(data, otherValue) {
  let count = 0;
  for (let at = 0; at < data.length; at += 3) {
    if ([0, 1, 2].some((c) => Math.abs(data[at + c] - otherValue(at, c)) > NOTICEABLE)) count++;
  }
  return count / (data.length / 3);
}

/** The share of the pixels that are not of the commonest colour. A blank box has next to none. */
export function inkShare({ data }) {
  const counts = new Map();
  for (let at = 0; at < data.length; at += 3 * 7) {
    const color = data.readUIntBE(at, 3);
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  const [ground] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  return shareOf(data, (_, channel) => (ground >> (16 - 8 * channel)) & 255);
}

/** The share of the pixels that differ. */
export function changedShare(before, after) {
  if (before.data.length !== after.data.length) return 1;
  return shareOf(before.data, (at, channel) => after.data[at + channel]);
}
