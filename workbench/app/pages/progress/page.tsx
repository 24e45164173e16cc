import type { FlowFetcher } from 'limner/progress';
import { FlowProgress, ProgressBar, ProgressRing, Spinner } from 'limner/react';
import 'limner/styles.css';
import { type ReactElement, useState } from 'react';
import { Icon } from '../../parts/icon.js';
import { OptionPanel, type OptionValues } from '../../parts/option-panel.js';
import { Segmented } from '../../parts/segmented.js';
import { Studio } from '../../parts/studio.js';
import { demoJob, type Ending, ENDINGS } from './demo-job.js';
import { Gallery } from './gallery.js';
import { JOB_TITLE, type KindName, KINDS, progressSnippets } from './kinds.js';
import './progress.css';

interface Job {
  id: number;
  ending: Ending;
  fetcher: FlowFetcher;
}

export function ProgressPage(): ReactElement {
  const [kind, setKind] = useState<KindName>('Ring');
  const [tuned, setTuned] = useState<Partial<Record<KindName, OptionValues>>>({});
  const [job, setJob] = useState<Job>(() => ({
    id: 1,
    ending: 'completes',
    fetcher: demoJob('completes'),
  }));
  const { schema, opening, create } = KINDS[kind];
  const options: OptionValues = tuned[kind] ?? opening;

  function tune(next: OptionValues): void {
    // Throws on a wrong value, which the field then shows.
    create(document.createElement('div'), next).destroy();
    setTuned({ ...tuned, [kind]: next });
  }

  function startJob(ending: Ending): void {
    setJob({ id: job.id + 1, ending, fetcher: demoJob(ending) });
  }

  return (
    <Studio
      title="Progress"
      lede="Rings, bars and spinners, and a card that follows a long job."
      sources={
        <div className="progress-kinds">
          <Segmented
            label="Indicator"
            choices={Object.keys(KINDS) as KindName[]}
            value={kind}
            onChange={setKind}
          />
        </div>
      }
      tray={
        kind === 'Job' ? (
          <div className="row">
            <Segmented
              label="How the job goes"
              choices={ENDINGS}
              value={job.ending}
              onChange={startJob}
              nameOf={(ending) => `It ${ending}`}
            />
            <button className="button" onClick={() => startJob(job.ending)}>
              <Icon name="reset" /> Start again
            </button>
          </div>
        ) : (
          <Gallery value={Math.min(100, Math.max(0, Number(options.value ?? 68)))} />
        )
      }
      controls={
        <OptionPanel
          key={kind}
          schema={schema}
          given={options}
          onChange={tune}
          onReset={() => tune({})}
        />
      }
      snippets={progressSnippets(kind, options)}
    >
      <div className="progress-preview">
        {kind === 'Ring' && <ProgressRing {...options} />}
        {kind === 'Bar' && <ProgressBar {...options} />}
        {kind === 'Spinner' && <Spinner {...options} />}
        {kind === 'Job' && (
          <FlowProgress {...options} flowId={job.id} flowTitle={JOB_TITLE} fetcher={job.fetcher} />
        )}
      </div>
    </Studio>
  );
}
