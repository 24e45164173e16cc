/** An error's message as a sentence, without the scope that matters only in a console. */
export function messageOf(error: unknown): string {
  const text = (error instanceof Error ? error.message : String(error)).replace(
    /^\[limner\/\w+\] /,
    '',
  );
  return text.replace(/^(the|could|no) /, (word) => word[0].toUpperCase() + word.slice(1));
}
