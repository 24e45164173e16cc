/** Long enough for any browser to have begun reading the file. */
const KEEP_URL_MS = 60_000;

export function download(file: Blob, name: string): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

/** A file's name without its extension. */
export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}
