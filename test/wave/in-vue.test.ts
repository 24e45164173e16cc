import { Wave } from 'limner/wave';
import { expect, test } from 'vitest';
import { ref } from 'vue';

test("a wave works inside Vue's reactive state", () => {
  expect(ref(new Wave({ svgEl: '#wave', duration: 2 })).value.totalDurationMs()).toBe(2000);
});
