export type { WaveOptions as WavePathOptions } from '../../motion/wave/options.js';
export { Wave as default } from '../../motion/wave/wave.js';
