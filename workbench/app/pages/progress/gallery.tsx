import { ProgressBar, ProgressRing, Spinner } from 'limner/react';
import type { ReactElement } from 'react';

const SUNSET = ['yellow', 'orange', 'pink', 'purple'];

/** A sample of each look, at one value. */
export function Gallery({ value }: { value: number }): ReactElement {
  return (
    <section className="progress-gallery" aria-label="More looks">
      <div className="row">
        <ProgressRing value={value} theme="success">
          {Math.round(value)}
        </ProgressRing>
        <ProgressRing value={value} gradient={SUNSET} />
        <ProgressRing value={value} segments={8} color="purple" />
        <ProgressRing color="pink" />
      </div>
      <div className="progress-bars">
        <ProgressBar value={value} gradient={SUNSET} />
        <ProgressBar value={value} segments={8} theme="success" />
        <ProgressBar size="sm" />
      </div>
      <div className="row">
        <button className="button" disabled>
          <Spinner label="Please wait" /> Saving
        </button>
        <button className="button">
          <ProgressRing value={value} /> Upload
        </button>
      </div>
    </section>
  );
}
