import { borderPresets } from 'limner/border';
import { Draw, SvgBorder } from 'limner/react';
import type { ReactElement, ReactNode } from 'react';
import type { Flight } from './flights.js';

const paper = borderPresets.ticket({ size: 14, radius: 18, fill: '#fffaf2', strokeWidth: 0 });

export function Ticket({
  flight,
  children,
}: {
  flight: Flight;
  children: ReactNode;
}): ReactElement {
  return (
    <SvgBorder figures={paper} className="ticket">
      <div className="route">
        <p>
          <b>AMS</b> Amsterdam
        </p>
        <Draw key={flight.value} type="oneByOne" durationMs={2000}>
          <svg viewBox="0 0 120 50" aria-hidden="true">
            <path d="M4 44C30 46 52 36 48 24S28 26 46 34S76 30 86 24" strokeDasharray="1 5" />
            <path d="M88 14L116 6L104 32L98 22ZM98 22L116 6" fill="#ffd9a8" />
          </svg>
        </Draw>
        <p>
          <b>{flight.value}</b> {flight.label}
        </p>
      </div>
      <div className="stub">{children}</div>
    </SvgBorder>
  );
}
