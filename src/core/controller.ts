import type { OptionChanges } from './options.js';
import type { Readable } from './store.js';

/** The contract between a feature and whatever hosts it: plain DOM, React or Vue. */
export interface Controller<State, Options> extends Readable<State> {
  /** Changes the options that are named. `undefined` resets one to its default. */
  setOptions(changes: OptionChanges<Options>): void;
  /** Undoes everything that the controller did. Safe to call twice. */
  destroy(): void;
}
