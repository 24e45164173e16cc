import { invalid } from './errors.js';

export function checkCanvas(scope: string, canvas: HTMLCanvasElement): void {
  if (typeof (canvas as Partial<HTMLCanvasElement> | null)?.getContext !== 'function')
    throw invalid(scope, 'canvas', 'a canvas element', canvas, 'INVALID_ARGUMENT');
}

export function clearCanvas(canvas: HTMLCanvasElement): void {
  canvas.getContext('2d')?.clearRect(0, 0, canvas.width, canvas.height);
}

/** Notes a canvas's size and `data-state`. The returned function blanks it and gives those back. */
export function rememberCanvas(canvas: HTMLCanvasElement): () => void {
  const found = ['width', 'height', 'data-state'].map(
    (name) => [name, canvas.getAttribute(name)] as const,
  );
  return () => {
    clearCanvas(canvas);
    for (const [name, value] of found) {
      if (value === null) canvas.removeAttribute(name);
      else canvas.setAttribute(name, value);
    }
  };
}
