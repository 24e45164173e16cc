import { toHex } from '../../core/color.js';
import type { MarkupContext } from '../../pipeline/effect.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import { element, imageRole } from '../../svg/element-tree.js';
import { toMarkup } from '../../svg/to-markup.js';
import type { HalftoneOptions } from './options.js';
import { createScreens, eachDot, measureLine, SAMPLES_PER_PITCH, type Screen } from './screen.js';
import { type Inks, isSubtractive } from './separate.js';

function round(length: number): number {
  return +length.toFixed(2);
}

/** Each dot is two half circles. A radius too small for an arc's ends is grown to fit by the reader. */
function dotsPath(screen: Screen, { width, height }: Size): string {
  let path = '';
  eachDot(screen, width, height, (x, y, radius) => {
    const across = round(2 * radius);
    path += `M${round(x - radius)} ${round(y)}a.01.01 0 0 0 ${across} 0 .01.01 0 0 0-${across} 0`;
  });
  return path;
}

/** Each stretch of a line that has ink is a polygon: out along one side, and back along the other. */
function linesPath(screen: Screen, { width, height }: Size): string {
  const { pitch, cos, sin, reach } = screen;
  let path = '';
  for (let row = -reach; row <= reach; row++) {
    let [out, back] = ['', ''];
    const { start, widths } = measureLine(screen, row, width, height);
    widths.forEach((half, sample) => {
      const along = ((start + sample) / SAMPLES_PER_PITCH) * pitch;
      const point = (across: number): string =>
        ` ${round(width / 2 + along * cos - across * sin)} ${round(height / 2 + along * sin + across * cos)}`;
      if (!half && !out && !widths[sample + 1]) return;
      out += point(row * pitch - half);
      back = point(row * pitch + half) + back;
      if (half || widths[sample + 1]) return;
      path += `M${out}${back}`;
      out = back = '';
    });
  }
  return path;
}

export function toSVG(
  frame: Frame,
  options: HalftoneOptions,
  context: MarkupContext<Inks>,
): string {
  const { width, height, prepared, alt } = context;
  const { paper, inks } = prepared;
  const blend = `mix-blend-mode:${isSubtractive(prepared) ? 'multiply' : 'screen'}`;
  const screens = createScreens(frame, options, context).map((screen, ink) =>
    element('path', {
      fill: toHex(inks[ink]),
      style: inks.length > 1 ? blend : undefined,
      d: (options.shape === 'dots' ? dotsPath : linesPath)(screen, context),
    }),
  );
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
  };
  return toMarkup(
    element('svg', { ...root, style: 'isolation:isolate', ...imageRole(alt) }, [
      element('rect', { width, height, fill: toHex(paper) }),
      ...screens,
    ]),
  );
}
