export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** `old-film` is "Old film". */
export function lookTitle(name: string): string {
  return capitalised(name.replaceAll('-', ' '));
}

/** An error's message as a sentence, without the scope that matters only in a console. */
export function messageOf(error: unknown): string {
  const text = (error instanceof Error ? error.message : String(error)).replace(
    /^\[limner\/\w+\] /,
    '',
  );
  // A picture from the folder goes by its name, not by its address.
  const named = text.replace(/\/api\/pictures\/([^"?]+)\?look=[^"]*/, (_, id: string) =>
    decodeURIComponent(id),
  );
  return named.replace(/^(the|could|no) /, capitalised);
}
