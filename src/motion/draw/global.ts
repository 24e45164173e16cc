// The script-tag build: these exports are the `Limner` global.
import { scan } from './scan.js';

export { LimnerError } from '../../core/errors.js';
export { Drawing } from './drawing.js';
export { loadRough } from './load-rough.js';
export { scan };

if (document.readyState === 'loading')
  addEventListener('DOMContentLoaded', () => scan(), { once: true });
else scan();
