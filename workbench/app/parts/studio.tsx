import type { ReactElement, ReactNode } from 'react';
import { CodePanel } from './code-panel.js';
import { HistoryButtons } from './history-buttons.js';
import type { Snippets } from './snippets.js';
import type { Timeline } from './use-settings.js';

interface StudioProps {
  className?: string;
  title: string;
  lede: string;
  /** Gives the page its Undo and Redo, and says what was wrong in the URL. */
  settings?: Timeline;
  /** Beside the title: where the subject comes from. */
  sources?: ReactNode;
  /** The preview. */
  children: ReactNode;
  /** Shown over the preview. */
  notice?: string;
  /** Whether a file is being dragged over the page. */
  dragging?: boolean;
  /** Under the preview: facts, downloads, presets. */
  tray?: ReactNode;
  /** Above the controls, on a page whose settings can be saved. */
  recipe?: ReactNode;
  controls: ReactNode;
  snippets: Snippets;
}

/** The layout that every feature's page shares. */
export function Studio({
  className = '',
  title,
  lede,
  settings,
  sources,
  children,
  notice,
  dragging,
  tray,
  recipe,
  controls,
  snippets,
}: StudioProps): ReactElement {
  return (
    <main className={`studio ${className}`}>
      <header className="intro">
        <div>
          <h1>{title}</h1>
          <p>{lede}</p>
        </div>
        <div className="row">
          {sources}
          {settings && <HistoryButtons {...settings} />}
        </div>
      </header>
      <div className="stage" data-dragging={dragging || undefined}>
        {children}
        <p className="notice" role="alert">
          {notice ?? settings?.notice}
        </p>
      </div>
      <div className="tray">{tray}</div>
      {recipe}
      {controls}
      <CodePanel snippets={snippets} />
    </main>
  );
}
