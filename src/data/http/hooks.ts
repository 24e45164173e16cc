/** Runs the hooks that are given, in turn. Each changes `context` in place, or returns the parts to change. */
export async function runHooks<Context extends object>(
  hooks: unknown[],
  context: Context,
): Promise<Context> {
  for (const hook of hooks as (((context: Context) => unknown) | undefined)[]) {
    Object.assign(context, await hook?.(context));
  }
  return context;
}
