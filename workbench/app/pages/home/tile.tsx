import { useElementVisibility } from 'limner/react';
import { type ComponentType, type ReactElement, useRef } from 'react';
import { Icon } from '../../parts/icon.js';
import { useSeen } from './use-beat.js';

export interface SceneProps {
  /** Whether it may move: it is seen, and motion is wanted. */
  isAlive: boolean;
  /** For Limner's components, which see for themselves whether they are on screen. */
  reducedMotion: 'always' | 'user';
}

export interface Feature {
  title: string;
  line: string;
  Scene: ComponentType<SceneProps>;
}

/** A feature at work, as a link to its page. Nothing is made until the tile comes near. */
export function Tile({
  id,
  title,
  line,
  Scene,
  isStill,
}: Feature & { id: string; isStill: boolean }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const isNear = useElementVisibility(frame, { rootMargin: '400px', once: true });
  const isSeen = useSeen(frame);
  return (
    <li className="tile" data-feature={id}>
      <div className="tile-scene" ref={frame} inert aria-hidden="true">
        {isNear && (
          <Scene isAlive={isSeen && !isStill} reducedMotion={isStill ? 'always' : 'user'} />
        )}
      </div>
      <h3>
        <a href={`#/${id}`}>{title}</a>
        <Icon name="arrow" />
      </h3>
      <p>{line}</p>
    </li>
  );
}
