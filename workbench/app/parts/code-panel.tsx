import { type ReactElement, type ReactNode, useState } from 'react';
import { Icon } from './icon.js';
import { Segmented } from './segmented.js';
import type { Snippets } from './snippets.js';

/** The groups are, in order, the kinds in `TOKEN_KINDS`. */
const TOKEN =
  /('(?:\\.|[^'\\\n])*'|"[^"\n]*")|\b(import|from|export|function|const|await|new|return|npx)\b|(?<![\w-])(-?\d+(?:\.\d+)?)\b|(<\/?[A-Za-z]+|\/>|--[a-z-]+)/g;
const TOKEN_KINDS = ['string', 'keyword', 'number', 'tag'];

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
  const names = Object.keys(snippets);
  const [picked, setPicked] = useState(names[0]);
  const [outcome, setOutcome] = useState<{ code: string; copied: boolean }>();
  const name = names.includes(picked) ? picked : names[0];
  const code = snippets[name];
  const copied = outcome?.code === code ? outcome.copied : undefined;

  function copy(): void {
    navigator.clipboard.writeText(code).then(
      () => setOutcome({ code, copied: true }),
      () => setOutcome({ code, copied: false }),
    );
  }

  return (
    <section className="code" aria-label="Code">
      <header>
        <Segmented label="Language" choices={names} value={name} onChange={setPicked} />
        <button className="button" onClick={copy} aria-live="polite">
          <Icon name={copied ? 'check' : 'copy'} />
          {copied === undefined ? 'Copy' : copied ? 'Copied' : 'Copying is blocked'}
        </button>
      </header>
      <pre tabIndex={0}>
        <code>{highlight(code)}</code>
      </pre>
    </section>
  );
}
