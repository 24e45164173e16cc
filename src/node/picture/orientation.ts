import type { Picture } from '../../core/picture/picture.js';

/** Where the pixel at (0, 0) goes in the upright picture, and the step for each of x and y. */
export function placement(
  orientation: number,
  width: number,
  height: number,
): { size: [number, number]; origin: number; stepX: number; stepY: number } {
  const turned = orientation >= 5 && orientation <= 8;
  const [across, down] = turned ? [height, width] : [width, height];
  const right = [2, 3, 6, 7].includes(orientation) ? -1 : 1;
  const below = [3, 4, 7, 8].includes(orientation) ? -across : across;
  return {
    size: [across, down],
    origin: (right < 0 ? across - 1 : 0) + (below < 0 ? (down - 1) * across : 0),
    stepX: turned ? below : right,
    stepY: turned ? right : below,
  };
}

/** Turns a picture that is stored in an EXIF orientation, from 1 to 8, upright. */
export function turnUpright(picture: Picture, orientation = 1): Picture {
  if (orientation === 1) return picture;
  const { width, height } = picture;
  const { size, origin, stepX, stepY } = placement(orientation, width, height);
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      pixels[origin + x * stepX + y * stepY] = picture.pixels[y * width + x];
  }
  return { width: size[0], height: size[1], pixels };
}
