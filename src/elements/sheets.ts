import type { Stop } from '../core/listen.js';

interface Sheet {
  sheet: CSSStyleSheet;
  /** How many elements need it in the document itself. */
  users: number;
}

/** A sheet belongs to the document that it was made for. */
const sheets = new WeakMap<Document, Map<string, Sheet>>();

function sheetOf(page: Document, text: string): Sheet {
  const known = sheets.get(page) ?? new Map<string, Sheet>();
  sheets.set(page, known);
  if (!known.has(text)) {
    const sheet = new (page.defaultView ?? window).CSSStyleSheet();
    // jsdom, in which users test, lacks it.
    sheet.replaceSync?.(text);
    known.set(text, { sheet, users: 0 });
  }
  return known.get(text)!;
}

/** Unlike a `style` element, an adopted sheet is parsed once, and passes a Content-Security-Policy. */
export function styleRoot(root: ShadowRoot, texts: readonly string[]): void {
  root.adoptedStyleSheets = texts.map((text) => sheetOf(root.ownerDocument, text).sheet);
}

/** Keeps a sheet in the document until all who asked for it have called the returned function. */
export function stylePage(page: Document, text: string): Stop {
  const entry = sheetOf(page, text);
  const others = (): CSSStyleSheet[] =>
    (page.adoptedStyleSheets ?? []).filter((sheet) => sheet !== entry.sheet);
  entry.users++;
  if (!page.adoptedStyleSheets?.includes(entry.sheet))
    page.adoptedStyleSheets = [entry.sheet, ...others()];
  return () => {
    if (--entry.users === 0) page.adoptedStyleSheets = others();
  };
}
