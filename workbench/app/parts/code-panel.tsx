import { useClipboard, useLocalStorage } from 'limner/react';
import type { ReactElement, ReactNode } from 'react';
import { Icon } from './icon.js';
import { Segmented } from './segmented.js';
import { LANGUAGES, type Snippets } from './snippets.js';

/** The groups are, in order, the kinds in `TOKEN_KINDS`. */
const TOKEN =
  /((?<=^ *)\/\/.*)|('(?:\\.|[^'\\\n])*'|"[^"\n]*")|\b(import|from|export|function|const|await|new|return|npx)\b|(?<![\w-])(-?\d+(?:\.\d+)?)\b|(<\/?[A-Za-z][A-Za-z-]*|\/>|--[a-z-]+)/gm;
const TOKEN_KINDS = ['comment', 'string', 'keyword', 'number', 'tag'];

function highlight(code: string): ReactNode[] {
  const parts: ReactNode[] = [];
  let end = 0;
  for (const match of code.matchAll(TOKEN)) {
    const kind = TOKEN_KINDS[match.slice(1).findIndex(Boolean)];
    parts.push(
      code.slice(end, match.index),
      <span key={match.index} data-token={kind}>
        {match[0]}
      </span>,
    );
    end = match.index + match[0].length;
  }
  return [...parts, code.slice(end)];
}

/** Code for the current settings, in each of its forms, with a button that copies it. */
export function CodePanel({ snippets }: { snippets: Snippets }): ReactElement {
  const names = LANGUAGES.filter((language) => snippets[language]);
  const [picked, setPicked] = useLocalStorage<string>('limner-workbench-language', names[0], {
    writeDefaults: false,
  });
  const name = names.find((language) => language === picked) ?? names[0];
  const code = snippets[name] ?? '';
  const { copy, copied, text, error } = useClipboard({ copiedDuring: 4000 });
  const isCopied = copied && text === code;

  return (
    <section className="code" aria-label="Code">
      <header>
        <Segmented label="Language" choices={names} value={name} onChange={setPicked} />
        <button className="button" onClick={() => void copy(code)} aria-live="polite">
          <Icon name={isCopied ? 'check' : 'copy'} />
          {error ? 'Copying is blocked' : isCopied ? 'Copied' : 'Copy'}
        </button>
      </header>
      <pre tabIndex={0}>
        <code>{highlight(code)}</code>
      </pre>
    </section>
  );
}
