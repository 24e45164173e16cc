import { writeFileSync } from 'node:fs';
import { KERNEL_BYTES, kernelSource } from './kernel-source.js';

writeFileSync(KERNEL_BYTES, await kernelSource());
