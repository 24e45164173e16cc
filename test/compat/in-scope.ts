import { onTestFinished } from 'vitest';
import { effectScope } from 'vue';

/** Runs composables in a scope that ends with the test. */
export function inScope(setUp) {
  const scope = effectScope();
  onTestFinished(() => scope.stop());
  return scope.run(setUp);
}
