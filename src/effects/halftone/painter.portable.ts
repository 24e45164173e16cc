import { portable } from '../../pipeline/portable.js';
import { paint } from './raster.js';
import { toSVG } from './svg.js';

export const painter = portable(() => ({ paint, toSVG }));
