/** Something that would have been seen, and that an import left out. */
export interface ImportWarning {
  /** What kind of thing it was. */
  code: 'OUTSIDE_REFERENCE' | 'ANIMATION' | 'ELEMENT' | 'STYLE';
  message: string;
}

export type OnWarning = (warning: ImportWarning) => void;

/** `what` completes the sentence "The import left out …". */
export type Warn = (code: ImportWarning['code'], what: string) => void;

const MAX_WARNINGS = 20;

/** Collects each different warning once, up to a number that can still be read. */
export function collectWarnings(): { warn: Warn; warnings: Map<string, ImportWarning> } {
  const warnings = new Map<string, ImportWarning>();
  return {
    warnings,
    warn(code, what) {
      if (warnings.size < MAX_WARNINGS)
        warnings.set(what, { code, message: `The import left out ${what}` });
    },
  };
}
