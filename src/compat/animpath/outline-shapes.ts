import { overrideStyle } from '../../effects/host.js';

const SHAPES = 'path,circle,ellipse,rect,line,polyline,polygon';
/** What is in these paints nothing of its own, or is not a line to draw. */
const UNDRAWN = 'defs,symbol,mask,clipPath,pattern,marker';
const DEFAULT_WIDTH = '2';
const DEFAULT_FILL = 'rgb(0, 0, 0)';

function outlineOf(shape: SVGElement): Record<string, string> {
  const { fill, stroke, strokeWidth } = getComputedStyle(shape);
  const hasOwnFill = fill !== 'none' && (fill !== DEFAULT_FILL || !!shape.getAttribute('fill'));
  const isThemed = shape.closest('[fill]')?.getAttribute('fill') === 'currentColor';
  const hasWidth = strokeWidth !== '1px' || !!shape.closest('[stroke-width],[style*=stroke-width]');
  return {
    fill: 'none',
    ...(stroke === 'none' && { stroke: hasOwnFill && !isThemed ? fill : 'currentColor' }),
    ...(!hasWidth && { 'stroke-width': DEFAULT_WIDTH }),
  };
}

/** Turns each shape into its outline, in its fill's colour if it has no stroke. Returns what undoes that. */
export function outlineShapes(svg: Element, convertShapes: boolean): () => void {
  const shapes = [...svg.querySelectorAll<SVGElement>(convertShapes ? SHAPES : 'path')].filter(
    (shape) => !shape.closest(UNDRAWN),
  );
  // Every style is read before any is written.
  const undo = shapes.map(outlineOf).map((styles, index) => overrideStyle(shapes[index], styles));
  return () => undo.forEach((step) => step());
}
