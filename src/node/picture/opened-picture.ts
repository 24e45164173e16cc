import type { Picture } from '../../core/picture/picture.js';

/** A file whose upright size is known, and whose pixels are decoded when they are asked for. */
export interface OpenedPicture {
  width: number;
  height: number;
  /** Decodes straight to this size in whole px, stretched if need be, in sRGB with straight alpha. */
  read(width: number, height: number): Promise<Picture>;
}
