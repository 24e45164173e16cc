import { withBase } from 'vitepress';

const ALTS = { coffee: 'A cup of espresso', cat: 'A cat', rocket: 'A rocket on its launch pad' };

/** One of the photos that lie beside the examples. */
export function sample(name) {
  const fileName = `${name}.jpg`;
  return { src: withBase(`/examples/${fileName}`), alt: ALTS[name], fileName };
}

export const sampleNames = Object.keys(ALTS);
