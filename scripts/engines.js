import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** What `npm run test:engines` needs beside Chromium: each program's names, and its Debian packages. */
export const PROGRAMS = {
  Firefox: { names: ['firefox-esr', 'firefox'], packages: ['firefox-esr'] },
  WebKitWebDriver: { names: ['WebKitWebDriver'], packages: ['webkit2gtk-driver'] },
  Xvfb: { names: ['Xvfb'], packages: ['xvfb'] },
};

/** The path of a program, if it is on PATH. Those of `PROGRAMS` are sought under each of their names. */
export function findProgram(program) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (PROGRAMS[program]?.names ?? [program, `${program}.exe`])
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}
