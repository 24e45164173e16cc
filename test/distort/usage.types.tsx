import { Distort, DistortBorder, type DistortHandle } from 'limner/react';
import { createRef } from 'react';

export const link = (
  <Distort
    as="a"
    href="/"
    ref={createRef<DistortHandle>()}
    forwardedRef={createRef<HTMLAnchorElement>()}
    hoverFilter="alternating loop"
    distortChildren={DistortBorder}
    domStates={[{ prop: 'hoverFilter', onMouseEnter: true, onMouseLeave: false }]}
  />
);

// @ts-expect-error A div has no href.
export const box = <Distort href="/" />;

// @ts-expect-error The ref is of another element.
export const field = <Distort as="input" forwardedRef={createRef<HTMLAnchorElement>()} />;
