import type { ReactElement } from 'react';
import { Icon } from './icon.js';
import type { Timeline } from './use-settings.js';

/** They are never `disabled`, which would drop the focus at the last step. */
export function HistoryButtons({ undo, redo, canUndo, canRedo }: Timeline): ReactElement {
  return (
    <div className="history" role="group" aria-label="History">
      <button
        className="button"
        aria-label="Undo"
        title="Undo"
        aria-keyshortcuts="Control+Z Meta+Z"
        aria-disabled={!canUndo}
        onClick={undo}
      >
        <Icon name="undo" />
      </button>
      <button
        className="button"
        aria-label="Redo"
        title="Redo"
        aria-keyshortcuts="Control+Shift+Z Meta+Shift+Z Control+Y"
        aria-disabled={!canRedo}
        onClick={redo}
      >
        <Icon name="redo" />
      </button>
    </div>
  );
}
