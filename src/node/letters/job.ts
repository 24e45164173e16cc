import { writeAtomically } from '../files.js';
import type { PictureInput } from '../picture/input.js';
import { renderLetters, type RenderLettersOptions } from './render.js';

export interface LettersJob {
  input: PictureInput;
  output: string;
  options: RenderLettersOptions;
}

export async function runLettersJob({ input, output, options }: LettersJob): Promise<void> {
  await writeAtomically(output, await renderLetters(input, options));
}
