import { clouds } from './clouds.js';
import { letters } from './letters.js';
import { rolls } from './rolls.js';

/** By their effect in a version 1 recipe, which is also their address. */
export const CLASSICS = { letters, rolls, clouds };

export type ClassicName = keyof typeof CLASSICS;
