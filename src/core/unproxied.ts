/** The base of each public class. A tag of its own keeps Vue from wrapping an object in a proxy, which has no private fields. */
export class Unproxied {
  get [Symbol.toStringTag](): string {
    return 'Limner';
  }
}
