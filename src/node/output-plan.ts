import { readdir, stat } from 'node:fs/promises';
import { extname, join, normalize, parse } from 'node:path';
import { invalid, LimnerError } from '../core/errors.js';
import { fileIdentity, unreadable } from './files.js';
import { SCOPE } from './scope.js';

const PICTURE_NAME = /^[^.].*\.(png|jpe?g|jfif|gif|webp|avif|bmp|tiff?|hei[cf])$/is;
const SVG_OR_FILM_NAME = /^[^.].*\.(svgz?|mp4|m4v|mov|webm|mkv|avi)$/is;
const SPELLINGS: Partial<Record<string, string>> = { jpeg: 'jpg', htm: 'html' };

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => undefined))?.isDirectory() ?? false;
}

/** The pictures directly inside a folder, in order of name. SVGs and films count only if `all` is set. */
export async function picturesIn(folder: string, { all = false } = {}): Promise<string[]> {
  const names = await readdir(folder).catch((cause: unknown) => {
    throw unreadable(folder, cause);
  });
  return names
    .filter((name) => PICTURE_NAME.test(name) || (all && SVG_OR_FILM_NAME.test(name)))
    .sort()
    .map((name) => join(folder, name));
}

/** Names each input's file in `folder`. Inputs that share a name get `-2`, `-3` and so on. */
function namesInFolder(inputs: readonly string[], folder: string, extension: string): string[] {
  // Compared as the file systems of macOS and Windows compare them.
  const key = (name: string): string => name.normalize().toLowerCase();
  const stems = inputs.map((input) => parse(input).name);
  const taken = new Set(stems.map(key));
  const lastNumber = new Map<string, number>();
  return stems.map((stem) => {
    let number = lastNumber.get(key(stem)) ?? 0;
    let name = stem;
    while (++number > 1 && taken.has(key((name = `${stem}-${number}`))));
    lastNumber.set(key(stem), number);
    taken.add(key(name));
    return join(folder, `${name}.${extension}`);
  });
}

/** An output is a folder if it is one already, ends in a slash, or has no extension. */
export async function namesFolder(output: string): Promise<boolean> {
  if (typeof output !== 'string' || !output)
    throw invalid(SCOPE, 'the output', 'a path', output, 'INVALID_ARGUMENT');
  return !extname(output).slice(1) || /[\\/]$/.test(output) || isFolder(output);
}

/** Decides where each input goes, and in which format. A file's extension is its format. */
export async function planOutputs<Format extends string>(
  inputs: readonly string[],
  output: string,
  formats: readonly Format[],
  format: Format | undefined,
): Promise<{ format: Format; paths: string[] }> {
  if (await namesFolder(output)) {
    return {
      format: format ?? formats[0],
      paths: namesInFolder(inputs, output, format ?? formats[0]),
    };
  }

  const extension = extname(output).slice(1).toLowerCase();
  const named = formats.find((candidate) => candidate === (SPELLINGS[extension] ?? extension));
  if (!named) {
    throw invalid(
      SCOPE,
      'the output',
      `a file that ends in .${formats.join(', .')}, or a folder that ends in /`,
      output,
      'UNSUPPORTED_FORMAT',
    );
  }
  if (inputs.length > 1)
    throw invalid(
      SCOPE,
      'the output',
      `a folder for ${inputs.length} inputs`,
      output,
      'INVALID_ARGUMENT',
    );
  if (format && format !== named) throw invalid(SCOPE, 'format', `${named} for ${output}`, format);
  // As written, `new/../a.png` names no file until `new` is made, and would pass for a free name.
  return { format: named, paths: [normalize(output)] };
}

/**
 * Returns a check that rejects for an output that is one of `inputs`, under any name. `spared` is
 * the identity of one more such file.
 */
export async function refuseInputs(
  inputs: readonly (string | Uint8Array)[],
  spared?: string,
): Promise<(output: string) => Promise<void>> {
  const paths = inputs.filter((input) => typeof input === 'string');
  const originals = new Set([spared, ...(await Promise.all(paths.map(fileIdentity)))]);
  return async (output) => {
    const existing = await fileIdentity(output);
    if (!existing || !originals.has(existing)) return;
    throw new LimnerError(
      SCOPE,
      'WRITE_FAILED',
      `${output} is an input, and is never overwritten; choose another output`,
    );
  };
}
