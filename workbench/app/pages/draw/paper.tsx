import { type AnimateOptions, Drawing } from 'limner/draw';
import { importSVG, toDOM } from 'limner/svg';
import { type ReactElement, useEffect, useEffectEvent, useRef } from 'react';
import { isSame } from '../../parts/settings-url.js';
import type { Artwork } from './samples.js';

interface PaperProps {
  artwork: Artwork;
  options: AnimateOptions;
  isIcon: boolean;
  onDrawing: (drawing: Drawing) => void;
}

/** The artwork, drawing itself. It is put up once, and takes each change of options as it stands. */
export function Paper({ artwork, options, isIcon, onDrawing }: PaperProps): ReactElement {
  const paper = useRef<HTMLDivElement>(null);
  const shown = useRef<{ drawing: Drawing; options: AnimateOptions }>(undefined);

  const putUp = useEffectEvent((element: HTMLElement, { source }: Artwork) => {
    element.replaceChildren(toDOM(importSVG(source)));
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

  return (
    <div
      className="paper"
      ref={paper}
      data-icon={isIcon || undefined}
      role="img"
      aria-label={`${artwork.name}, drawing itself`}
    />
  );
}
