import { latin1 } from '../../core/picture/file-checks.js';
import { element } from '../../svg/element-tree.js';
import { isGzip } from '../../svg/import/decode.js';
import { importSVG } from '../../svg/import/import-svg.js';
import { toMarkup } from '../../svg/to-markup.js';
import { readSvg, svgSize } from '../read-svg.js';
import { loadSharp, toPicture } from '../sharp.js';
import type { OpenedPicture } from './opened-picture.js';

export function isSvg(bytes: Uint8Array): boolean {
  return isGzip(bytes) || /^(\xef\xbb\xbf)?\s*</.test(latin1(bytes, 0, 200));
}

export async function openSvg(bytes: Uint8Array, _name: string): Promise<OpenedPicture> {
  const root = importSVG(await readSvg(bytes));
  const size = svgSize(toMarkup(root));
  return {
    ...size,
    read(width, height) {
      const viewBox = `0 0 ${size.width} ${size.height}`;
      const sized = element(
        'svg',
        { xmlns: root.attrs.xmlns, width, height, viewBox, preserveAspectRatio: 'none' },
        [element('svg', { ...root.attrs, ...size }, root.children)],
      );
      return toPicture(loadSharp()(Buffer.from(toMarkup(sized))));
    },
  };
}
