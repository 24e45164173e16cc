import type { Context2D } from '../../core/canvas.js';
import { channels, parseColor, type Rgba, toHex } from '../../core/color.js';
import { invalid } from '../../core/errors.js';
import { SCOPE, skies, type SkyColors, type SkyOptions } from './options.js';

export type Palette = Record<keyof SkyColors, Rgba[]>;

export function skyColors(sky: SkyOptions['sky'] = 'day'): Required<SkyColors> {
  return typeof sky === 'string' ? skies[sky] : { ...skies.day, ...sky };
}

export function readPalette(context: Context2D, sky: SkyOptions['sky']): Palette {
  function read(text: string): Rgba {
    const color = parseColor(context, text);
    if (color === undefined) throw invalid(SCOPE, 'a colour of sky', 'a CSS colour', text);
    return color;
  }
  const { background, clouds } = skyColors(sky);
  return { background: background.map(read), clouds: clouds.map(read) };
}

/** The channels at `share` of the way along evenly spread colours. */
export function colorAt(colors: Rgba[], share: number): number[] {
  const place = share * (colors.length - 1);
  const to = channels(colors[Math.ceil(place)]);
  return channels(colors[Math.floor(place)]).map(
    (from, channel) => from + (to[channel] - from) * (place % 1),
  );
}

/** The sky as a CSS background. */
export function backgroundOf({ background }: Palette): string {
  const stops = background.map(toHex);
  return stops[1] ? `linear-gradient(${stops.join()})` : (stops[0] ?? 'none');
}
