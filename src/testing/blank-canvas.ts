const BYTES_PER_PIXEL = 4;

export class BlankImageData {
  readonly data: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;

  constructor(first: Uint8ClampedArray | number, second: number) {
    const isSize = typeof first === 'number';
    this.data = isSize ? new Uint8ClampedArray(first * second * BYTES_PER_PIXEL) : first;
    this.width = isSize ? first : second;
    this.height = this.data.length / BYTES_PER_PIXEL / this.width;
  }

  get [Symbol.toStringTag](): string {
    return 'ImageData';
  }
}

const DRAWING_METHODS = [
  'clearRect',
  'drawImage',
  'fillRect',
  'fillText',
  'putImageData',
  'restore',
  'save',
  'setTransform',
];

/** A 2D context that paints nothing, and reads as transparent. */
export function blankContext(canvas: HTMLCanvasElement): object {
  return {
    canvas,
    ...Object.fromEntries(DRAWING_METHODS.map((name) => [name, () => undefined])),
    createImageData: (width: number, height: number) => new BlankImageData(width, height),
    getImageData: (_x: number, _y: number, width: number, height: number) =>
      new BlankImageData(width, height),
    measureText: () => ({
      width: 0,
      actualBoundingBoxAscent: 0,
      actualBoundingBoxDescent: 0,
      actualBoundingBoxLeft: 0,
      actualBoundingBoxRight: 0,
    }),
  };
}
