import type { ArtController, ArtSource, Motion, Step } from 'limner/art';
import { Art, type ArtHandle } from 'limner/react';
import { type CSSProperties, type ReactElement, useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../parts/messages.js';

const NO_STEPS: Step[] = [];

interface PreviewProps {
  /** Missing while it loads, and for art that has an `aspect` in its place. */
  src: ArtSource | undefined;
  aspect: number | undefined;
  alt: string;
  steps: Step[];
  motion: Motion | undefined;
  seed: string | number;
  isComparing: boolean;
  onState: (state: { controller?: ArtController; problem?: string }) => void;
}

const shaped = (aspect: number): CSSProperties => ({ '--aspect': aspect }) as CSSProperties;

/** The original, over the part of the art that is before a line that can be dragged. */
function Comparison({ src, aspect }: { src: ArtSource; aspect: number }): ReactElement {
  const [split, setSplit] = useState(50);
  return (
    <div
      className="art-frame comparison"
      style={{ ...shaped(aspect), '--split': `${split}%` } as CSSProperties}
    >
      <Art alt="The original" src={src} steps={NO_STEPS} reducedMotion={motionOf(src)} />
      <input
        type="range"
        aria-label="How much of the original shows"
        value={split}
        onChange={({ target }) => setSplit(target.valueAsNumber)}
      />
      <span aria-hidden="true" />
    </div>
  );
}

/** Whoever turns on a camera has asked for motion. */
export function motionOf(src: unknown): 'never' | 'user' {
  return src instanceof MediaStream ? 'never' : 'user';
}

export function Preview({
  src,
  aspect,
  alt,
  steps,
  motion,
  seed,
  isComparing,
  onState,
}: PreviewProps): ReactElement {
  const [handle, setHandle] = useState<ArtHandle | null>(null);
  /** A step may crop, so this is not always the source's. */
  const [shownAspect, setShownAspect] = useState(1.5);
  const report = useEffectEvent(onState);

  useEffect(() => {
    const { controller, element } = handle ?? {};
    if (!controller || !element) return;
    let last: unknown[] = [];
    return controller.subscribe(({ status, error }) => {
      if (status === 'ready') setShownAspect(element.width / element.height);
      // Art that moves reports each frame, which is no reason to render the editor.
      if (status === last[0] && error === last[1]) return;
      last = [status, error];
      report(status === 'ready' ? { controller } : { problem: error && messageOf(error) });
    });
  }, [handle]);

  return (
    <>
      {/* Art with no source takes the shape of its box. */}
      <div
        className={aspect ? 'art-frame' : 'art-stage'}
        style={aspect ? shaped(aspect) : undefined}
      >
        <Art
          ref={setHandle}
          alt={alt}
          src={src}
          steps={steps}
          motion={motion}
          seed={seed}
          fit="contain"
          reducedMotion={motionOf(src)}
        />
      </div>
      {isComparing && src && <Comparison src={src} aspect={shownAspect} />}
    </>
  );
}
