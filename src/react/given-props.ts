import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import type { Given } from '../core/options.js';

/** A component whose options may come as a page gives them: a number as text, or `null` for none. */
export type WithGivenOptions<Props, Options, Handle> = ForwardRefExoticComponent<
  Omit<Props, keyof Options> & Given<Options> & RefAttributes<Handle>
>;
