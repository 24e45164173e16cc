import type { OptionChanges } from './options.js';

/** The contract between a feature and whatever hosts it: plain DOM, React or Vue. */
export interface Controller<State, Options> {
  /** The current state: the same object until something changes. */
  get(): State;
  /** Calls `listener` after each change of state. Returns a function that unsubscribes. */
  subscribe(listener: (state: State) => void): () => void;
  /** Changes the options that are named. `undefined` resets one to its default. */
  setOptions(changes: OptionChanges<Options>): void;
  /** Undoes everything that the controller did. Safe to call twice. */
  destroy(): void;
}
