import { type AnimateOptions, Drawing } from 'limner/draw';
import { importSVG, toDOM } from 'limner/svg';
import { type ReactElement, useEffect, useEffectEvent, useRef } from 'react';
import { isSame } from '../../parts/settings-url.js';
import { placeAt } from './place-at.js';
import type { Artwork } from './samples.js';

interface PaperProps {
  artwork: Artwork;
  options: AnimateOptions;
  isIcon: boolean;
  onDrawing: (drawing: Drawing) => void;
  /** The place of the element to outline, among the descendants of the SVG. */
  picked?: number;
  onPick?: (place: number) => void;
}

/** The artwork, drawing itself. It is put up once, and takes each change of options as it stands. */
export function Paper({
  artwork,
  options,
  isIcon,
  onDrawing,
  picked,
  onPick,
}: PaperProps): ReactElement {
  const paper = useRef<HTMLDivElement>(null);
  const shown = useRef<{ drawing: Drawing; options: AnimateOptions }>(undefined);

  const elements = useRef<Element[]>([]);

  const putUp = useEffectEvent((element: HTMLElement, { source }: Artwork) => {
    element.replaceChildren(toDOM(importSVG(source)));
    elements.current = [...element.querySelectorAll(':scope > svg *')];
    const drawing = new Drawing(element, options);
    shown.current = { drawing, options };
    onDrawing(drawing);
    return () => drawing.destroy();
  });
  useEffect(() => putUp(paper.current as HTMLElement, artwork), [artwork]);

  useEffect(() => {
    if (!shown.current || isSame(shown.current.options, options)) return;
    const { drawing, options: last } = shown.current;
    const cleared = Object.fromEntries(Object.keys(last).map((name) => [name, undefined]));
    drawing.setOptions({ ...cleared, ...options });
    // Where it was scrubbed to, it stays; otherwise the change is shown from the start.
    if (drawing.get().status !== 'paused') drawing.reset().play();
    shown.current = { drawing, options };
  }, [options]);

  // The mark is a box over the paper, so that the artwork's own styles are left alone.
  useEffect(() => {
    const shape = elements.current[picked ?? -1] as Element | undefined;
    const sheet = paper.current;
    if (!shape || !sheet) return;
    const mark = sheet.appendChild(
      Object.assign(document.createElement('div'), { className: 'picked' }),
    );
    const observer = new ResizeObserver(() => {
      const { x, y, width, height } = shape.getBoundingClientRect();
      const origin = sheet.getBoundingClientRect();
      mark.style.cssText = `left:${x - origin.x}px;top:${y - origin.y}px;width:${width}px;height:${height}px`;
    });
    observer.observe(sheet);
    return () => {
      observer.disconnect();
      mark.remove();
    };
  }, [artwork, picked]);

  return (
    <div
      className="paper"
      ref={paper}
      data-icon={isIcon || undefined}
      onClick={({ clientX, clientY }) => {
        const place = placeAt(elements.current, clientX, clientY);
        if (place !== undefined) onPick?.(place);
      }}
      role="img"
      aria-label={`${artwork.name}, drawing itself`}
    />
  );
}
