import { importSVG } from '../../svg/import/import-svg.js';
import { readSvg } from '../read-svg.js';
import { checkedHeader } from './decode.js';
import { isFilm } from './film-signature.js';

/**
 * Checks that a file is a picture or a film that Limner can use, without decoding its pixels. A `name` that
 * ends in `.svg` or `.svgz` must be an SVG; any other goes by content.
 */
export async function checkPicture(content: Uint8Array, name: string): Promise<void> {
  if (/\.svgz?$/i.test(name)) importSVG(await readSvg(content));
  else if (!isFilm(content)) checkedHeader(content, name);
}
