import { useRef, useState } from 'react';
import type { Controller } from '../core/controller.js';
import { diffOptions } from '../core/options.js';
import { useBeforePaint, useSubscribed } from './use-store.js';

/**
 * Binds a controller that needs no element, and renders again when its state changes. Such a
 * controller does nothing until it has a subscriber and stops when it has none, so StrictMode and
 * servers need no special case.
 */
export function useHeadless<Options extends object, Bound extends Controller<unknown, Options>>(
  create: (options: Options) => Bound,
  options: Options,
): [state: ReturnType<Bound['get']>, controller: Bound] {
  const [controller] = useState(() => create(options));
  const applied = useRef(options);
  useBeforePaint(() => {
    const changes = diffOptions(applied.current, options);
    if (changes) controller.setOptions(changes);
    applied.current = options;
  });
  return [useSubscribed(controller) as ReturnType<Bound['get']>, controller];
}
