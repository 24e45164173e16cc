import type { EffectSchema } from '../pipeline/describe-effect.js';
import * as table from './effect-table.js';

/** Every built-in effect, by its name. */
export const effectSchemas: Readonly<Record<string, EffectSchema>> = { ...table };
