import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { decodePixels, picturePath, run, scratchFolder } from '../support/node.js';
import { brightness } from '../support/pixels.js';
import { startWorkbench } from '../support/workbench.js';

async function succeed(cwd, command, ...args) {
  const { code, stdout, stderr } = await run(command, args, { cwd });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

/** A git repository with the working tree's files and nothing built, as a fresh clone has them. */
async function freshRepository() {
  const folder = scratchFolder();
  const files = (
    await succeed(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  ).split('\0');
  for (const file of files)
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  await succeed(folder, 'git', 'init');
  await succeed(folder, 'git', 'add', '.');
  await succeed(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Test',
  );
  return folder;
}

// From a git URL, npm builds and packs the package, then installs that: this covers both ways in.
test(
  'it installs from a git URL into an empty folder, and works there',
  { timeout: 600_000 },
  async () => {
    const cwd = join(scratchFolder(), 'my app');
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{}');
    await succeed(
      cwd,
      'npm',
      'install',
      '--prefer-offline',
      `git+${pathToFileURL(await freshRepository())}`,
    );
    expect(['react', 'vue'].filter((peer) => existsSync(join(cwd, 'node_modules', peer)))).toEqual(
      [],
    );

    for (const name of ['a.jpg', 'b.jpg'])
      copyFileSync(picturePath('forms/progressive.jpg'), join(cwd, name));
    await succeed(cwd, 'npx', '--no', 'limner', 'letters', 'a.jpg', 'b.jpg', '-o', 'art');
    expect(brightness(await decodePixels(readFileSync(join(cwd, 'art/b.png'))))).toBeGreaterThan(
      20,
    );

    const installed = join(cwd, 'node_modules/limner');
    const { address, stop } = await startWorkbench(join(installed, 'dist/src/cli/main.js'));
    onTestFinished(stop);
    expect(await (await fetch(address)).text()).toMatch('<title>Limner Workbench</title>');

    await succeed(
      root,
      'npx',
      '--no',
      '--',
      'publint',
      'run',
      installed,
      '--strict',
      '--pack',
      'false',
    );

    rmSync(join(cwd, 'node_modules/sharp'), { recursive: true });
    const withoutSharp = await run('npx', ['--no', 'limner', 'letters', 'a.jpg'], { cwd });
    expect(withoutSharp.stderr).toMatch('npm install sharp');

    rmSync(join(cwd, 'node_modules/@napi-rs'), { recursive: true });
    const { stderr } = await run('npx', ['--no', 'limner', 'letters', 'a.jpg'], { cwd });
    expect(stderr).toMatch('npm install @napi-rs/canvas');
  },
);
