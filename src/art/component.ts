import { element, type ElementNode, imageRole } from '../svg/element-tree.js';
import type { ArtController } from './art.js';

/** What the ref of `<Art>` holds. */
export interface ArtHandle {
  /** Null until the component is mounted. */
  readonly element: HTMLCanvasElement | null;
  /** For export, with `toBlob()`. Null until the component is mounted. */
  readonly controller: ArtController | null;
}

/** The canvas that `art` draws on. */
export function artView(alt: string): ElementNode {
  return element('canvas', imageRole(alt));
}

/** What the components take besides the options. */
export interface ArtViewProps {
  /** What the picture shows. Empty marks it as decoration. */
  alt: string;
  /** The URL of a picture to show until the art is painted, as in the server's HTML. */
  poster?: string | undefined;
}

/** Shows the poster behind the empty canvas. `art` sets the custom property once it has painted. */
export function posterStyle(
  poster: string | undefined,
  fit = 'cover',
): Record<string, string> | undefined {
  if (!poster) return undefined;
  const url = poster.replace(/["\\\n\r\f]/g, encodeURIComponent);
  return {
    backgroundImage: `var(--limner-poster, url("${url}"))`,
    backgroundSize: fit === 'fill' ? '100% 100%' : fit,
    backgroundPosition: 'center',
    backgroundRepeat: 'no-repeat',
  };
}
