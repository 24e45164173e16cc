import {
  Clouds,
  Distort,
  DistortBackground,
  Typeahead,
  WaveOverlay,
  type WaveOverlayHandle,
} from 'limner/react';
import { type ReactElement, useRef, useState } from 'react';
import { flights } from './flights.js';
import { Ticket } from './ticket.js';

export function App(): ReactElement {
  const [flight, setFlight] = useState(flights[0]);
  const overlay = useRef<WaveOverlayHandle>(null);

  function flyTo(code: unknown): void {
    const next = flights.find(({ value }) => value === code);
    if (next) void overlay.current?.wave?.transition(() => setFlight(next));
  }

  const following = flights[(flights.indexOf(flight) + 1) % flights.length];

  return (
    <Clouds className="sky" sky={flight.sky} seed={flight.value} count={9}>
      <main>
        <p className="kicker">Slow Air</p>
        <h1>
          {flight.label} at {flight.leaves}
        </h1>
        <Ticket flight={flight}>
          <Typeahead
            label="Destination"
            options={flights}
            value={flight.value}
            clearable={false}
            onChange={flyTo}
          />
          <Distort
            as="button"
            className="surprise"
            defaultFilter={{ disable: true, scale: 5, baseFrequency: 0.03 }}
            hoverFilter={{ disable: true, animation: 'loop', animationIntervalMs: 150 }}
            onClick={() => flyTo(following.value)}
          >
            <DistortBackground />
            Surprise me
          </Distort>
        </Ticket>
      </main>
      <WaveOverlay ref={overlay} durationMs={600} delayPathsMs={120} />
    </Clouds>
  );
}
