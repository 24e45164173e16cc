import { code } from '../declarations/art.js';
import { defineElement } from '../define.js';
import { ArtElement } from '../art-element.js';

export type { LimnerArtElement } from '../types.js';

defineElement(code, ArtElement);
