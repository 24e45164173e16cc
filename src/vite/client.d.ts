// With `resolveJsonModule`, TypeScript types a plain import as the recipe's own JSON; hence the query.
declare module '*.limner.json?picture' {
  /** The attributes of an `<img>`. */
  const picture: { src: string; srcset: string; width: number; height: number };
  export default picture;
  /** The attributes of a `<source>`, for each format. */
  export const sources: { type: string; srcset: string }[];
  /** Every file, with those that are no pictures, such as text. */
  export const files: { src: string; format: string; width: number; height: number }[];
}

declare module '*.limner.json' {
  export { default, files, sources } from '*.limner.json?picture';
}

declare module '*.limner.json?live' {
  import type { Motion, Step } from 'limner/art';

  /** The props for `<Art>`. */
  const props: {
    src?: string;
    alt: string;
    seed: number | string;
    steps: Step[];
    motion?: Motion;
    poster: string;
    width: number;
    height: number;
  };
  export default props;
}
