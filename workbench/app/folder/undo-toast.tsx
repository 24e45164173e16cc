import { type ReactElement, useState } from 'react';
import { Icon } from '../parts/icon.js';
import { refusalOf } from './api.js';
import { type Deed, useDeeds } from './undo.js';

/** The last deed. Undoing it brings up the one before. */
export function UndoToast(): ReactElement {
  const [deeds, setDeeds] = useDeeds();
  const [attempt, setAttempt] = useState<{ deed: Deed; problem?: string }>();
  const deed = deeds.at(-1);
  const tried = attempt?.deed === deed ? attempt : undefined;

  function undo(last: Deed): void {
    if (tried && !tried.problem) return;
    setAttempt({ deed: last });
    last.undo().then(
      () => setDeeds((all) => all.filter((other) => other !== last)),
      (error: unknown) => setAttempt({ deed: last, problem: refusalOf(error).message }),
    );
  }

  return (
    <div role="status">
      {deed && (
        <p className="toast" data-trouble={tried?.problem && true}>
          <span>{tried?.problem ?? deed.message}</span>
          <button className="button" id="undo-deed" onClick={() => undo(deed)}>
            Undo that
          </button>
          <button className="button quiet" aria-label="Close" onClick={() => setDeeds([])}>
            <Icon name="close" />
          </button>
        </p>
      )}
    </div>
  );
}
