// Light adds up in proportion to its amount, which sRGB's numbers are not (IEC 61966-2-1).

/** The amount of light, from 0 to 1, for each 8-bit value. */
export const TO_LINEAR = /* @__PURE__ */ Float32Array.from({ length: 256 }, (_, value) =>
  value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
);

const STEPS = 8191;
const FROM_LINEAR = /* @__PURE__ */ Uint8ClampedArray.from({ length: STEPS + 1 }, (_, step) => {
  const light = step / STEPS;
  return 255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
});

/** The 8-bit value for an amount of light, which may lie outside 0 to 1. */
export function fromLinear(light: number): number {
  return light <= 0 ? 0 : light >= 1 ? 255 : FROM_LINEAR[(light * STEPS + 0.5) | 0];
}
