import type { HandwritingController } from 'limner/handwriting';
import { Handwriting, type HandwritingHandle } from 'limner/react';
import { handwritingSchema } from 'limner/schema';
import { type ReactElement, useEffect, useRef } from 'react';
import { SAMPLE_FONTS, useFont } from './fonts.js';
import type { HandwritingSettings, Writing } from './settings.js';

interface PaperProps {
  family: string;
  writing: Writing;
  onController: (controller: HandwritingController | null) => void;
}

/** The text as a file would set it, written live. */
export function Paper({ family, writing, onController }: PaperProps): ReactElement {
  const handle = useRef<HandwritingHandle>(null);
  const { text, durationMs, delayMs, loop } = writing;
  const valueOf = (name: keyof typeof handwritingSchema): string =>
    `${writing[name] ?? handwritingSchema[name].default}`;
  useEffect(() => {
    onController(handle.current?.controller ?? null);
    return () => onController(null);
  }, [onController]);
  return (
    <Handwriting
      ref={handle}
      as="p"
      dir="auto"
      {...{ durationMs, delayMs, loop }}
      style={{
        // A narrow window shows it smaller.
        font: `${valueOf('fontWeight')} min(${valueOf('fontSize')}px, ${+valueOf('fontSize') / 8}cqw)/${valueOf('lineHeight')} ${family}`,
        color: valueOf('color'),
        textAlign: valueOf('align') as 'left',
        maxWidth: `${valueOf('lineWidth')}em`,
      }}
    >
      {text}
    </Handwriting>
  );
}

/** A preset's first word, in its font. */
export function Swatch({
  font = 'script',
  text = '',
  color,
  fontWeight,
}: Partial<HandwritingSettings>): ReactElement {
  const { family } = useFont(SAMPLE_FONTS[font]);
  return (
    <span className="handwriting-swatch" style={{ fontFamily: family, color, fontWeight }}>
      {family && text.split(/\s/)[0]}
    </span>
  );
}
