/** The transform that stores an upright picture of w × h in each EXIF orientation. */
export function storing(orientation, w, h) {
  return [
    [1, 0, 0, 1, 0, 0],
    [-1, 0, 0, 1, w, 0],
    [-1, 0, 0, -1, w, h],
    [1, 0, 0, -1, 0, h],
    [0, 1, 1, 0, 0, 0],
    [0, -1, 1, 0, 0, w],
    [0, -1, -1, 0, h, w],
    [0, 1, -1, 0, h, 0],
  ][orientation - 1];
}

/** EXIF data that holds an orientation alone: a big-endian TIFF header, and one field. */
export function exifBlock(orientation) {
  const header = [0x4d, 0x4d, 0, 42, 0, 0, 0, 8];
  const field = [1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
  return [...header, 0, 1, ...field, 0, 0, 0, 0];
}

/** Adds an EXIF segment to a JPEG, with a thumbnail's end marker in it as a camera's has. */
export function withOrientation(jpeg, orientation) {
  const tiff = exifBlock(orientation);
  const body = [...new TextEncoder().encode('Exif\0\0'), ...tiff, 0xff, 0xd8, 0xff, 0xd9];
  return new Uint8Array([0xff, 0xd8, 0xff, 0xe1, 0, body.length + 2, ...body, ...jpeg.subarray(2)]);
}
