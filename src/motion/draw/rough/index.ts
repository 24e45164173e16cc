// All that `rough` needs. It is loaded on demand, by `load-rough.ts`.
export { startBoil } from './boil.js';
export { planSketch } from './plan-sketch.js';
