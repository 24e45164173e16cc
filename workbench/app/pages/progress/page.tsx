import type { FlowFetcher } from 'limner/progress';
import { FlowProgress, ProgressBar, ProgressRing, Spinner } from 'limner/react';
import 'limner/styles.css';
import { type ReactElement, useState } from 'react';
import { Icon } from '../../parts/icon.js';
import { capitalised } from '../../parts/messages.js';
import { OptionPanel } from '../../parts/option-panel.js';
import { Presets } from '../../parts/presets.js';
import { Segmented } from '../../parts/segmented.js';
import { Studio } from '../../parts/studio.js';
import { useSettings } from '../../parts/use-settings.js';
import { demoJob, type Ending, ENDINGS } from './demo-job.js';
import { Gallery } from './gallery.js';
import { JOB_TITLE, type KindName, KINDS, progressSnippets } from './kinds.js';
import './progress.css';
import { PRESETS, type ProgressSettings, SETTINGS } from './settings.js';

interface Job {
  id: number;
  ending: Ending;
  fetcher: FlowFetcher;
}

function Indicator({ kind, ...options }: ProgressSettings): ReactElement {
  const Component = kind === 'ring' ? ProgressRing : kind === 'bar' ? ProgressBar : Spinner;
  return <Component {...options} />;
}

const underWay: FlowFetcher = () => ({
  error: false,
  data: { status: 'running', liveProgressPercent: 60 },
});

function Thumbnail(preset: ProgressSettings): ReactElement {
  return (
    <div className="progress-thumbnail">
      {preset.kind === 'job' ? (
        <FlowProgress
          flowId="sample"
          flowTitle="Album"
          progressBar
          interval={3_600_000}
          reducedMotion="always"
          fetcher={underWay}
        />
      ) : (
        <Indicator {...preset} reducedMotion="always" />
      )}
    </div>
  );
}

export function ProgressPage(): ReactElement {
  const settings = useSettings(SETTINGS);
  const { kind, ...options } = settings.value;
  const [job, setJob] = useState<Job>(() => ({
    id: 1,
    ending: 'completes',
    fetcher: demoJob('completes'),
  }));

  function startJob(ending: Ending): void {
    setJob({ id: job.id + 1, ending, fetcher: demoJob(ending) });
  }

  return (
    <Studio
      title="Progress"
      lede="Rings, bars and spinners, and a card that follows a long job."
      settings={settings}
      sources={
        <Segmented
          label="Indicator"
          choices={Object.keys(KINDS) as KindName[]}
          value={kind}
          nameOf={capitalised}
          onChange={(next) => settings.set({ kind: next, ...KINDS[next].opening })}
        />
      }
      tray={
        <>
          <Presets settings={settings} presets={PRESETS}>
            {(preset) => <Thumbnail {...(preset as ProgressSettings)} />}
          </Presets>
          {kind === 'job' ? (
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
          )}
        </>
      }
      controls={
        <OptionPanel
          key={kind}
          schema={KINDS[kind].schema}
          given={options}
          onChange={(next) => settings.set({ kind, ...next })}
          onReset={() => settings.set({ kind })}
        />
      }
      snippets={progressSnippets(kind, options)}
    >
      <div className="progress-preview">
        {kind === 'job' ? (
          <FlowProgress {...options} flowId={job.id} flowTitle={JOB_TITLE} fetcher={job.fetcher} />
        ) : (
          <Indicator {...settings.value} />
        )}
      </div>
    </Studio>
  );
}
