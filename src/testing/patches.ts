/** Adds what a simulated DOM lacks, and can take it all away again. */
export interface Patches {
  /** Sets each of `parts` that `target` does not have. */
  fill(target: object | undefined, parts: object): void;
  /** Sets each of `parts`, in place of what `target` has. */
  replace(target: object | undefined, parts: object): void;
  undo(): void;
}

export function createPatches(): Patches {
  const steps: (() => void)[] = [];

  function patch(
    target: object | undefined,
    parts: object,
    isWanted: (name: string) => boolean,
  ): void {
    if (!target) return;
    for (const [name, part] of Object.entries(Object.getOwnPropertyDescriptors(parts))) {
      if (!isWanted(name)) continue;
      const before = Object.getOwnPropertyDescriptor(target, name);
      Object.defineProperty(target, name, part);
      steps.unshift(() =>
        before ? Object.defineProperty(target, name, before) : Reflect.deleteProperty(target, name),
      );
    }
  }

  return {
    // A test runner may declare a global and leave it undefined.
    fill: (target, parts) =>
      patch(target, parts, (name) =>
        target === globalThis ? !Reflect.get(target, name) : !(name in (target as object)),
      ),
    replace: (target, parts) => patch(target, parts, () => true),
    undo: () => steps.splice(0).forEach((step) => step()),
  };
}
