import type { Rgba } from '../../core/color.js';
import { Tag, type TiffDirectory } from './tiff-directory.js';

/** Gives a pixel's sample in one channel: 0 to 255, or an index for a palette. */
export type SampleReader = (channel: number) => number;

export const Photometric = {
  whiteIsZero: 0,
  blackIsZero: 1,
  rgb: 2,
  palette: 3,
  cmyk: 5,
  yCbCr: 6,
} as const;

const COLOR_CHANNELS: Partial<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4 };

function pack(red: number, green: number, blue: number): number {
  return red | (green << 8) | (blue << 16);
}

function opaqueReader(
  directory: TiffDirectory,
  photometric: number,
): (sample: SampleReader) => number {
  if (photometric === Photometric.rgb) return (sample) => pack(sample(0), sample(1), sample(2));
  if (photometric === Photometric.cmyk) {
    return (sample) => {
      const paper = 1 - sample(3) / 255;
      return pack((255 - sample(0)) * paper, (255 - sample(1)) * paper, (255 - sample(2)) * paper);
    };
  }
  if (photometric === Photometric.palette) {
    // All the reds, then the greens, then the blues, in 16 bits each.
    const map = (directory.all(Tag.colorMap) ?? []).map((value) => value >> 8);
    const size = map.length / 3;
    return (sample) => pack(map[sample(0)], map[sample(0) + size], map[sample(0) + size * 2]);
  }
  const flip = photometric === Photometric.whiteIsZero ? 255 : 0;
  return (sample) => (sample(0) ^ flip) * 0x010101;
}

/** Returns a function from samples to a colour, or `undefined` for a colour space that we do not read. */
export function colorReader(
  directory: TiffDirectory,
  photometric: number,
  samples: number,
): ((sample: SampleReader) => Rgba) | undefined {
  const alphaChannel = COLOR_CHANNELS[photometric];
  if (!alphaChannel || samples < alphaChannel) return undefined;
  const readOpaque = opaqueReader(directory, photometric);
  // 1 is premultiplied alpha and 2 is plain; 0 is some other channel, such as a scanner's infrared.
  const extra = samples > alphaChannel ? directory.first(Tag.extraSamples, 2) : 0;
  if (!extra) return (sample) => readOpaque(sample) | (255 << 24);
  return (sample) => {
    const alpha = sample(alphaChannel);
    const plain: SampleReader =
      extra === 1
        ? (channel) => Math.min(255, Math.round((sample(channel) * 255) / (alpha || 1)))
        : sample;
    return readOpaque(plain) | (alpha << 24);
  };
}
