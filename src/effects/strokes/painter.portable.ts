import { portable } from '../../pipeline/portable.js';
import { keptArtwork } from './artwork.js';
import { paint } from './raster.js';

export const painter = portable(() => ({ paint, keptArtwork }));
