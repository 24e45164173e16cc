import { FlowProgress, useActions } from 'limner/react';
import type { ReactElement, ReactNode } from 'react';
import { OUTPUT_FOLDER, type Render } from '../../../server/protocol.js';
import { refusalOf } from '../../folder/api.js';
import { Icon } from '../../parts/icon.js';

const POLL_MS = 300;
const LABELS = { step: (current: number, total: number) => `Recipe ${current} of ${total}` };

/** The page's heading, with the button, and under it the job. That lives on the server, so any tab finds it. */
export function RenderAll({ children }: { children: ReactNode }): ReactElement {
  const { useList, useCreate, useUpdate, useDelete } = useActions<Render>('renders');
  const render = useList().data?.[0];
  const [start, cancel, dismiss] = [useCreate(), useUpdate(), useDelete()];
  const isRunning = render?.status === 'running';
  const error = start.error ?? cancel.error;
  const problems = error ? [refusalOf(error).message] : (render?.problems ?? []);

  function toggle(): void {
    if (isRunning) void cancel.execute(render.id, { status: 'cancelled' });
    else void start.execute({});
  }

  return (
    <>
      <header className="intro">
        {children}
        <button className={isRunning ? 'button' : 'button primary'} onClick={toggle}>
          <Icon name={isRunning ? 'close' : 'play'} />
          {isRunning ? 'Cancel rendering' : 'Render all'}
        </button>
      </header>
      <FlowProgress
        flowId={render?.id ?? null}
        flowTitle={`Rendering into ${OUTPUT_FOLDER}/`}
        url="/api/renders/{flowId}/progress"
        interval={POLL_MS}
        variant="wide"
        colorScheme="minimal"
        progressBar
        labels={LABELS}
        successMessage="Every recipe is rendered"
        failedMessage="Not everything could be rendered"
        cancelledMessage="Cancelled. What was finished is kept"
        onFinish={() => render && void dismiss.execute(render.id)}
      />
      {!isRunning && problems.length > 0 && (
        <ul className="problem" aria-label="Problems">
          {problems.map((problem) => (
            <li key={problem}>{problem}</li>
          ))}
        </ul>
      )}
    </>
  );
}
