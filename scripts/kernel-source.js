import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';

export const KERNEL_BYTES = new URL('../src/effects/letters/simd/kernel-bytes.ts', import.meta.url);

/** The module that holds kernel.wat, assembled. It is committed, so that source runs with no build. */
export async function kernelSource() {
  const text = readFileSync(new URL('kernel.wat', KERNEL_BYTES), 'utf8');
  const { buffer } = (await loadWabt()).parseWat('kernel.wat', text).toBinary({});
  return `// Made from kernel.wat by scripts/write-kernel.js.
export const KERNEL_BASE64: string =
  '${Buffer.from(buffer).toString('base64')}';
`;
}
