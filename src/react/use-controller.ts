import { type RefObject, useEffect, useRef, useState } from 'react';
import type { Controller } from '../core/controller.js';
import { diffOptions } from '../core/options.js';

/**
 * Runs a controller on an element for as long as the component is mounted, and passes on each
 * option that changes. Returns the ref to put on the element, and the controller once it exists:
 * as state for rendering, and as a ref that a parent's effect can already use.
 */
export function useController<
  Target,
  Options extends object,
  Bound extends Controller<unknown, Options>,
>(
  create: (target: Target, options: Options) => Bound | null,
  options: Options,
): [target: RefObject<Target | null>, controller: Bound | null, running: RefObject<Bound | null>] {
  const target = useRef<Target>(null);
  const applied = useRef(options);
  const running = useRef<Bound | null>(null);
  const [controller, setController] = useState<Bound | null>(null);

  useEffect(() => {
    const changes = diffOptions(applied.current, options);
    if (changes) running.current?.setOptions(changes);
    applied.current = options;
  });

  useEffect(() => {
    const created = create(target.current as Target, applied.current);
    running.current = created;
    setController(created);
    return () => {
      running.current = null;
      created?.destroy();
    };
  }, [create]);

  return [target, controller, running];
}
