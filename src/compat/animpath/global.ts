// The script-tag build: these exports are the `animpath` global, and the class is one of its own.
import { scan, StrokeSVG } from './index.js';

export { scan, StrokeSVG };

Object.assign(globalThis, { StrokeSVG });
