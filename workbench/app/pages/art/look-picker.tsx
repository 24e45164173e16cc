import { type Look, type LookName, looks, type Step } from 'limner/art';
import { Art } from 'limner/react';
import { memo, type ReactElement, useMemo, useState } from 'react';
import { Icon } from '../../parts/icon.js';
import { lookTitle } from '../../parts/messages.js';
import { withoutFiles, withoutSource } from './steps.js';

interface ThumbnailProps {
  look: Look;
  /** The picture, which is missing while it loads, or a step that paints one. */
  base: ImageBitmap | Step | undefined;
}

/** At a thumbnail's size, strokes of the usual detail would merge into grey, and be slow to trace. */
function coarse(step: Step): Step {
  return step.effect === 'strokes' ? { ...step, options: { ...step.options, detail: 0.35 } } : step;
}

const Thumbnail = memo(function Thumbnail({ look, base }: ThumbnailProps): ReactElement {
  const isPainted = base && 'effect' in base;
  const steps = useMemo(
    () =>
      (isPainted ? withoutSource(look.steps, [base]).map(withoutFiles) : look.steps).map(coarse),
    [look, base, isPainted],
  );
  // A look that moves shows its still, until the pointer is on it.
  const [isHovered, setHovered] = useState(false);
  const motion = useMemo(() => look.motion && { ...look.motion, loop: true }, [look]);
  return (
    <span
      className="look-picture"
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
    >
      {base && (
        <Art
          alt=""
          src={isPainted ? null : base}
          steps={steps}
          motion={motion}
          reducedMotion={isHovered ? 'user' : 'always'}
        />
      )}
      {motion && <Icon name="play" />}
    </span>
  );
});

interface LookPickerProps extends Pick<ThumbnailProps, 'base'> {
  current?: LookName;
  onPick: (look: LookName) => void;
}

/** The picture in every look. */
export function LookPicker({ base, current, onPick }: LookPickerProps): ReactElement {
  return (
    <div className="looks" role="group" aria-label="Looks">
      {Object.entries(looks).map(([name, look]) => (
        <button
          key={name}
          title={look.description}
          aria-pressed={name === current}
          onClick={() => onPick(name as LookName)}
        >
          <Thumbnail look={look} base={base} />
          {lookTitle(name)}
        </button>
      ))}
    </div>
  );
}
