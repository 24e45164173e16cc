import { clouds } from 'limner/clouds';

/** The known technique: each layer's size, shadow, and octaves of noise. */
const LAYERS = [
  [500, 275, '30px -20px #fff', 4],
  [500, 200, '40px -30px #dde3ea', 3],
  [480, 120, '50px -20px #8fa3bf', 5],
  [450, 70, '40px -10px #4a5568', 3],
];

function baseline(sky) {
  sky.style.background = 'linear-gradient(#2767bd, #b9dcf5)';
  sky.innerHTML = LAYERS.map(
    ([width, height, shadow, octaves], index) => `
      <svg width="0" height="0" style="position:absolute"><filter id="layer-${index}">
        <feTurbulence type="fractalNoise" baseFrequency="0.01" numOctaves="${octaves}" seed="50"/>
        <feDisplacementMap in="SourceGraphic" scale="230"/>
      </filter></svg>
      <div style="position:absolute;top:${-20 - height}px;width:${width}px;height:${height}px;border-radius:50%;
        box-shadow:0 450px ${shadow};filter:url(#layer-${index})"></div>`,
  ).join('');
  for (const layer of sky.querySelectorAll('div'))
    layer.animate({ left: ['-500px', '100%'] }, { duration: 35_000, delay: -14_000 });
}

function limner(sky, options) {
  const controller = clouds(sky, { seed: 1, ...options });
  return new Promise((resolve) => controller.subscribe(({ isReady }) => isReady && resolve()));
}

const SCENES = {
  baseline,
  'one cloud': (sky) => limner(sky, { count: 1 }),
  'default sky': limner,
};

/** Resolves, once the scene is fully painted, to the ms that this took. */
export async function show(name) {
  const sky = document.body.appendChild(document.createElement('div'));
  sky.style.cssText = 'position:fixed;inset:0;overflow:hidden';
  const start = performance.now();
  await SCENES[name](sky);
  return performance.now() - start;
}
