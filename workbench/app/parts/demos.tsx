import type { ReactElement, ReactNode } from 'react';
import './demos.css';

/** A page of small live demonstrations. */
export function Demos({
  title,
  lede,
  children,
}: {
  title: string;
  lede: string;
  children: ReactNode;
}): ReactElement {
  return (
    <main className="demos">
      <header className="intro">
        <div>
          <h1>{title}</h1>
          <p>{lede}</p>
        </div>
        <a className="button" href={location.href} target="_blank" rel="noreferrer">
          Open a second tab
        </a>
      </header>
      <div className="demos-grid">{children}</div>
    </main>
  );
}

export function Demo({
  title,
  hint,
  code,
  children,
}: {
  title: string;
  hint: string;
  code: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="demo" aria-label={title}>
      <h2>{title}</h2>
      <p className="caption">{hint}</p>
      <div className="demo-body">{children}</div>
      <code>{code}</code>
    </section>
  );
}
