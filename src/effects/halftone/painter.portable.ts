import { portable } from '../../pipeline/portable.js';
import { paint } from './raster.js';

export const painter = portable(() => ({ paint }));
