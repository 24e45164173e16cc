// With `resolveJsonModule`, TypeScript types a plain import as the recipe's own JSON; hence the query.
declare module '*.limner.json?picture' {
  /** The attributes of an `<img>`. */
  const picture: { src: string; srcset: string; width: number; height: number };
  export default picture;
  /** The attributes of a `<source>`, for each format. */
  export const sources: { type: string; srcset: string }[];
}

declare module '*.limner.json' {
  export { default, sources } from '*.limner.json?picture';
}
