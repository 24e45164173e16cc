import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KERNEL_BYTES, kernelSource } from '../../../../scripts/kernel-source.js';

test('the bytes are those of kernel.wat (node scripts/write-kernel.js)', async () => {
  expect(readFileSync(KERNEL_BYTES, 'utf8')).toBe(await kernelSource());
});
