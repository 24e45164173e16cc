import { KERNEL_BASE64 } from './kernel-bytes.js';

/** The exports of kernel.wat, which names and explains the parameters. */
export interface Kernel {
  memory: WebAssembly.Memory;
  stampRow(...parameters: number[]): void;
  meanRow(...parameters: number[]): number;
}

/** Below this many pixels the plain loops take under a millisecond, and nothing is compiled. */
const WORTH_IT = 250_000;
/** The memory is shared by every picture and never shrinks, so larger work is left to the plain loops. */
const MAX_BYTES = 16e6;
const PAGE_BYTES = 65536;
/** A load or store of four pixels may reach this far past an array's end. */
const SLACK = 32;

let kernel: Kernel | null | undefined;

/** Null if WebAssembly, its SIMD or the page's Content-Security-Policy says no. */
function compile(): Kernel | null {
  try {
    const bytes = Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0));
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernel;
  } catch {
    return null;
  }
}

/**
 * The kernel, with room for arrays of these sizes in bytes, and their addresses; the first is 0.
 * The room is the caller's until the next call. `pixels` is the size of the whole job.
 */
export function reserve(pixels: number, sizes: number[]): [Kernel, number[]] | undefined {
  let end = 0;
  const addresses = sizes.map((size) => {
    const address = end;
    end += SLACK + Math.ceil(size / 16) * 16;
    return address;
  });
  if (pixels < WORTH_IT || end > MAX_BYTES) return undefined;
  if (kernel === undefined) kernel = compile();
  if (!kernel) return undefined;
  const lacking = end - kernel.memory.buffer.byteLength;
  if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return [kernel, addresses];
}
