/** Reads bits from the highest of each byte down. Past the end, it throws a `RangeError`. */
export class BitReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The next `count` bits, at most 16, with zeros for any past the end. */
  peek(count: number): number {
    const bytes = this.#bytes;
    const index = Math.floor(this.#at / 8);
    const window = (bytes[index] << 16) | (bytes[index + 1] << 8) | bytes[index + 2];
    return (window >> (24 - count - (this.#at & 7))) & ((1 << count) - 1);
  }

  read(count: number): number {
    const bits = this.peek(count);
    this.#at += count;
    if (this.#at > this.#bytes.length * 8) throw new RangeError('the data ends too soon');
    return bits;
  }

  skipToByte(): void {
    this.#at = Math.ceil(this.#at / 8) * 8;
  }
}
