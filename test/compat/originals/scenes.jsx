// An app that is written against the originals. It knows nothing of Limner.
import { CircularProgress } from '@react-md/core/progress/CircularProgress';
import { LinearProgress } from '@react-md/core/progress/LinearProgress';
import { ImageWife, RollTypes } from 'image-wife';
import { Component } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import DistortComponent from 'react-distortion';
import DrawSVG from 'react-drawsvg';
import SvgBorder from 'react-svg-border/dist';

const PHOTO = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="100"><path d="M0 0h160v100H0z" fill="#c84"/><circle cx="40" cy="30" r="24" fill="#26a"/></svg>',
)}`;

const keep = (handle) => void (globalThis.handle = handle);
const card = { width: 200, height: 80, padding: 10, background: '#26a', color: '#fff' };

class Card extends Component {
  render() {
    return <p style={this.props.style}>{this.props.children}</p>;
  }
}

const scenes = {
  linear: (props) => <LinearProgress aria-label="Upload" {...props} />,
  circular: (props) => <CircularProgress aria-label="Upload" {...props} />,
  border: (props) => (
    <SvgBorder {...props}>
      <div style={{ padding: 30 }}>Framed words</div>
    </SvgBorder>
  ),
  distort: ({ asClass, ...props }) => (
    <DistortComponent
      as={asClass ? Card : 'a'}
      baseSeed={7}
      style={{ ...card, display: 'block' }}
      ref={keep}
      {...props}
    >
      Wobbling words
    </DistortComponent>
  ),
  draw: (props) => (
    <div style={{ background: '#345', width: 200 }}>
      <DrawSVG ref={keep} {...props}>
        <svg viewBox="0 0 50 50" width="200" height="200">
          <path pathLength="1" d="M5 5h40v20H5z" fill="#c84" />
          <path pathLength="1" d="M5 40h40" fill="none" />
        </svg>
      </DrawSVG>
    </div>
  ),
  photo: ({ rolls, ...props }) => (
    <div style={{ margin: 60 }}>
      <ImageWife src={PHOTO} rolls={rolls.map((name) => RollTypes[name])} {...props} />
    </div>
  ),
  photoWithFunction: () => (
    <ImageWife
      src={PHOTO}
      rolls={[
        RollTypes.MetaRollHalfChance,
        (told) => ((globalThis.told = told), null),
        RollTypes.SepiaFilter,
      ]}
    />
  ),
  tickingPhoto: () => (
    <ImageWife
      src={PHOTO}
      rolls={[() => (globalThis.ticked?.tick ? RollTypes.InvertHueRotateFilter : null)]}
      tickUpdate={(tick, setTick, delay) => (globalThis.ticked = { tick, setTick, delay })}
    />
  ),
};

const root = createRoot(document.getElementById('stage'));
let count = 0;

/** Shows a scene afresh or, with `again`, gives the last one new props. */
globalThis.show = async (name, { again, ...props }) => {
  const Scene = scenes[name];
  flushSync(() => root.render(<Scene key={again ? count : ++count} {...props} />));
  for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
};
