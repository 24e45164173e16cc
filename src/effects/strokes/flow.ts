import { blurred, createPlane, type Plane, shrunk } from './plane.js';

/**
 * The way that edges run at each pixel, as a vector at twice their angle. Opposite directions are
 * then the same vector, so they can be averaged. It is longer where edges are strong and agree.
 */
export interface Flow {
  cos: Plane;
  sin: Plane;
}

/** The structure tensor of all `channels`, with each slope's length in place of its square. */
export function findFlow(channels: readonly Plane[]): Flow {
  const [{ width, height }] = channels;
  const [cos, sin] = [createPlane(channels[0]), createPlane(channels[0])];
  for (const { values } of channels) {
    for (let y = 1; y < height - 1; y++) {
      for (let at = y * width + 1; at < (y + 1) * width - 1; at++) {
        const falling = values[at + width + 1] - values[at - width - 1];
        const rising = values[at - width + 1] - values[at + width - 1];
        // Scharr's weights, which favour no direction.
        const dx = (3 * (falling + rising) + 10 * (values[at + 1] - values[at - 1])) / 32;
        const dy = (3 * (falling - rising) + 10 * (values[at + width] - values[at - width])) / 32;
        const slope = (Math.sqrt(dx * dx + dy * dy) + 0.002) * channels.length;
        cos.values[at] += (dy * dy - dx * dx) / slope;
        sin.values[at] -= (2 * dx * dy) / slope;
      }
    }
  }
  return { cos, sin };
}

export function blurredFlow({ cos, sin }: Flow, deviation: number): Flow {
  return { cos: blurred(cos, deviation), sin: blurred(sin, deviation) };
}

export function shrunkFlow({ cos, sin }: Flow, factor: number): Flow {
  return { cos: shrunk(cos, factor), sin: shrunk(sin, factor) };
}

/** Unit vectors along the edges. Each might as well point the other way. */
export interface Directions {
  x: Plane;
  y: Plane;
}

/** Where the flow is weaker than `habit`, it gives way to `angle`, in degrees. */
export function directionsOf({ cos, sin }: Flow, angle: number, habit: number): Directions {
  const [ownCos, ownSin] = [Math.cos, Math.sin].map(
    (part) => habit * part((-angle * Math.PI) / 90),
  );
  const [x, y] = [createPlane(cos), createPlane(cos)];
  for (let at = 0; at < x.values.length; at++) {
    const across = cos.values[at] + ownCos;
    const down = sin.values[at] + ownSin;
    const double = across / (Math.sqrt(across * across + down * down) || 1);
    x.values[at] = Math.sqrt(Math.max(0, 1 + double) / 2);
    y.values[at] = Math.sqrt(Math.max(0, 1 - double) / 2) * (down < 0 ? -1 : 1);
  }
  return { x, y };
}
