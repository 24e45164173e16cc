import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command in the project's root, with its output on standard error. Returns whether it succeeded. */
export function succeeds(command, args, env = {}) {
  return (
    spawnSync(command, args, {
      cwd: root,
      stdio: ['ignore', 2, 2],
      env: { ...process.env, ...env },
      // On Windows, npm is a batch file.
      shell: process.platform === 'win32' && command === 'npm',
    }).status === 0
  );
}
