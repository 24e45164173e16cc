export { finishAnimations } from './finish-animations.js';
export { setUpTestDom, type TestDomOptions } from './set-up-test-dom.js';
