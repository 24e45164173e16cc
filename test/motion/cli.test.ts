import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { parseStep } from '../../src/cli/step-flag.js';
import { writeArt } from '../../src/node/index.js';
import { colorAt, colorsIn, pixelsIn } from '../art/pictures.js';
import { CLI, limner, run as runProgram, scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { animation, apart, coffee, ffmpeg, probe, readBack } from './files.js';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30"><path d="M5 5h30v20H5z" fill="teal" stroke="#000" stroke-width="2"/></svg>';
const PATTERN = '-f lavfi -i testsrc2=s=96x64:r=10:d=2 -pix_fmt yuv420p';

function scene() {
  const cwd = scratchFolder();
  copyFileSync(coffee, join(cwd, 'photo.jpg'));
  writeFileSync(join(cwd, 'logo.svg'), LOGO);
  const run = (line, options) => limner(line.split(' '), { cwd, ...options });
  async function make(line) {
    const name = /-o (\S+)/.exec(line)[1];
    expect(await run(line)).toMatchObject({ code: 0 });
    return readBack(join(cwd, name));
  }
  return { cwd, run, make, at: (name) => join(cwd, name) };
}

test('clouds make a GIF of 40 frames, whose last step is like any other', async () => {
  const { frames, delays, plays } = await scene().make(
    'clouds -o sky.gif --width 320 --height 180 --duration-ms 4000 --fps 10',
  );
  expect([delays, plays, frames[0].width, frames[0].height]).toEqual([
    Array(40).fill(100),
    0,
    320,
    180,
  ]);
  const steps = frames.slice(1).map((frame, index) => apart(frame, frames[index]));
  const seam = apart(frames[39], frames[0]);
  expect([
    Math.min(...steps) > 0.1,
    seam < 2 * Math.max(...steps),
    apart(frames[0], frames[20]) > 2 * seam,
  ]).toEqual([true, true, true]);
});

test.each(['mp4', 'gif', 'webp'])(
  'a drawing as %s starts blank, and ends on the original',
  async (format) => {
    const { frames } = await scene().make(`draw logo.svg -o logo.${format} --width 480`);
    const original = await pixelsIn(
      Buffer.from(LOGO.replace('<svg', '<svg width="480" height="360"')),
    );
    const blank = { data: new Uint8Array(original.data.length) };
    const middle = frames[frames.length >> 1];
    expect([
      frames.length,
      apart(frames[0], blank) < 1,
      apart(frames.at(-1), original) < 2,
    ]).toEqual([38, true, true]);
    expect(Math.min(apart(middle, blank), apart(middle, original))).toBeGreaterThan(5);
  },
);

test('rolls show in turn the variations that they write as stills', async () => {
  const { make, run, at } = scene();
  const stack = '--count 3 --seed 4 --rolls SepiaFilter,HueRotateFilter,ReflectTransform';
  const { frames, delays } = await make(`rolls photo.jpg -o rolls.gif ${stack} --width 600`);
  await run(`rolls photo.jpg -o out/ ${stack}`);
  const stills = await Promise.all([4, 5, 6].map((seed) => pixelsIn(at(`out/photo-${seed}.png`))));
  expect(delays).toEqual([500, 500, 500]);
  frames.forEach((frame, index) => expect(apart(frame, stills[index])).toBeLessThan(3));
});

test('a WebP is a still unless something moves, and a motion flag is never dropped', async () => {
  const { make, run } = scene();
  const counts = [];
  for (const line of [
    'clouds',
    'clouds --fps 2',
    'render photo.jpg',
    'render photo.jpg --look boil',
  ])
    counts.push((await make(`${line} -o a.webp --width 64`)).frames.length);
  expect(counts).toEqual([1, 6, 1, 9]);
  expect((await run('clouds -o a.png --fps 2')).stderr).toContain('--fps is for a file that moves');
});

test('a ramp has a short form', () => {
  expect(parseStep('halftone:columns=8..160@ease-out,paper=red..#00f..red').options).toEqual({
    columns: { from: 8, to: 160, easing: 'ease-out' },
    paper: { from: 'red', to: '#00f', alternate: true },
  });
  expect(parseStep('letters:character-pool=a..z').options).toEqual({ characterPool: 'a..z' });
  expect(() => parseStep('halftone:columns=8..9999')).toThrow('from 4 to 600');
});

test('any name is just a file, and a film can be piped in and out', async () => {
  const { run, at } = scene();
  ffmpeg(PATTERN, at('-x.mp4'));
  copyFileSync(at('-x.mp4'), at('a:b.mp4'));
  await run('render --step adjust -w 32 --output=-y.mp4 -- -x.mp4');
  await run('render a:b.mp4 --step adjust -w 32 -o concat:$(c)%d.mp4');
  const { bytes } = await run('render - --step adjust -w 32 --format mp4', {
    input: readFileSync(at('-x.mp4')),
  });
  writeFileSync(at('piped.mp4'), bytes);
  for (const name of ['-y.mp4', 'concat:$(c)%d.mp4', 'piped.mp4'])
    expect(probe(at(name)).starts).toHaveLength(20);
});

test('without ffmpeg, a film says how to get it, and GIF and WebP still work', async () => {
  const { run, at } = scene();
  writeFileSync(at('in.gif'), await animation('gif', [40, 500], (frame) => [frame * 200, 0, 0]));
  ffmpeg(PATTERN, at('in.mp4'));
  const env = { PATH: scratchFolder() };
  for (const line of ['in.gif -o a.mp4', 'in.mp4 -o a.gif'])
    expect(await run(`render ${line} -w 32`, { env })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/needs ffmpeg.*apt install ffmpeg/),
    });
  for (const name of ['b.gif', 'b.webp']) {
    await run(`render in.gif -o ${name} -w 32`, { env });
    expect((await readBack(at(name))).delays).toEqual([40, 500]);
  }
});

test('writeArt reports each frame, and stops on a signal', async () => {
  const { cwd, at } = scene();
  const [stop, seen] = [new AbortController(), []];
  const onFrame = (done, total) =>
    seen.push([done, total]) === 3 && stop.abort(new Error('enough'));
  const options = { look: 'boil', width: 40, signal: stop.signal, onFrame };
  await expect(writeArt(coffee, at('a.webm'), options)).rejects.toThrow('enough');
  expect([seen, readdirSync(cwd)]).toEqual([
    [1, 2, 3].map((done) => [done, 9]),
    ['logo.svg', 'photo.jpg'],
  ]);
});

describe('a fault keeps the earlier file, and leaves nothing behind', () => {
  /** `out/` holds an earlier file. `stand` puts a script in the place of ffmpeg. */
  function faultScene(name) {
    const { cwd, at, run } = scene();
    for (const folder of ['out', 'bin', 'tmp']) mkdirSync(at(folder));
    writeFileSync(at(`out/${name}`), 'earlier');
    const real = execFileSync('which', ['ffmpeg']).toString().trim();
    const stand = (script) =>
      writeFileSync(at('bin/ffmpeg'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    stand(`trap '' XFSZ; echo $$ >> ${at('pids')}; exec ${real} "$@"`);
    const pids = () =>
      existsSync(at('pids')) ? readFileSync(at('pids'), 'utf8').trim().split('\n') : [];
    const isAlive = (pid) =>
      runProgram('ps', ['-o', 'stat=', '-p', pid]).then(({ stdout }) =>
        /^[^Z]/.test(stdout.trim()),
      );
    async function expectClean() {
      expect([
        readdirSync(at('out')),
        readdirSync(at('tmp')),
        readFileSync(at(`out/${name}`), 'utf8'),
      ]).toEqual([[name], [], 'earlier']);
      await expect.poll(() => Promise.all(pids().map(isAlive))).not.toContain(true);
    }
    const env = { PATH: `${at('bin')}:${process.env.PATH}`, TMPDIR: at('tmp') };
    /** Starts a long render, and waits until it is writing. */
    async function startLong() {
      ffmpeg(PATTERN, at('in.mp4'));
      const args = `render in.mp4 -o out/${name} --step adjust -w 96 --duration-ms 3000000`.split(
        ' ',
      );
      const child = spawn(process.execPath, [CLI, ...args], {
        cwd,
        env: { ...process.env, ...env },
      });
      onTestFinished(() => child.kill());
      const ended = Promise.all([once(child, 'close'), text(child.stderr)]).then(
        ([[code], stderr]) => ({ code, stderr }),
      );
      await vi.waitUntil(() => readdirSync(at('out')).length > 1, 30_000);
      return { child, ended };
    }
    return { cwd, at, env, run: (line) => run(line, { env }), stand, pids, expectClean, startLong };
  }

  test.each([
    ['mp4', '-movflags +faststart'],
    ['mov', '-g 5'],
    ['webm', '-deadline realtime'],
  ])('a %s that is cut short', async (format, settings) => {
    const { at, run, expectClean } = faultScene('a.gif');
    ffmpeg(PATTERN, settings, at(`in.${format}`));
    const whole = readFileSync(at(`in.${format}`));
    writeFileSync(at(`in.${format}`), whole.subarray(0, whole.length * 0.7));
    expect(await run(`render in.${format} -o out/a.gif -w 32`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('damaged or cut short'),
    });
    await expectClean();
  });

  test.each(['a.mp4', 'a.gif', 'a.webp'])('Ctrl-C, while %s is written', async (name) => {
    const { startLong, expectClean } = faultScene(name);
    const { child, ended } = await startLong();
    child.kill('SIGINT');
    expect(await ended).toEqual({ code: 130, stderr: expect.stringContaining('Stopped') });
    await expectClean();
  });

  test('an ffmpeg that is killed', async () => {
    const { startLong, expectClean, pids } = faultScene('a.mp4');
    const { ended } = await startLong();
    for (const pid of pids())
      if ((await runProgram('ps', ['-o', 'args=', '-p', pid])).stdout.includes('libx264'))
        process.kill(+pid, 'SIGKILL');
    expect(await ended).toEqual({
      code: 1,
      stderr: expect.stringContaining('ffmpeg was stopped by SIGKILL'),
    });
    await expectClean();
  });

  test('an ffmpeg that fails', async () => {
    const { run, stand, expectClean } = faultScene('a.mp4');
    stand(`printf '[fatal] Unknown encoder \\033[2Jlibx264\\n' >&2; exit 1`);
    const { code, stderr } = await run('render photo.jpg -o out/a.mp4');
    expect([code, stderr.includes('\x1b'), stderr]).toEqual([
      1,
      false,
      expect.stringMatching(/ffmpeg failed with code 1: Unknown encoder/),
    ]);
    await expectClean();
  });

  // A limit on the size of a file fails a write just as a full disk does.
  test.each(['a.mp4', 'a.gif', 'a.webp'])('no room for %s', async (name) => {
    const { cwd, env, expectClean } = faultScene(name);
    const line = `trap '' XFSZ; ulimit -f 20; exec "$0" "$1" render photo.jpg --look silent-film -w 200 -o out/${name}`;
    const result = await runProgram('sh', ['-c', line, process.execPath, CLI], { cwd, env });
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/cannot write.*file too large/i),
    });
    await expectClean();
  });
});

describe.runIf(process.platform === 'linux')('in a terminal', () => {
  /** `script` gives the command a terminal, and passes on what is typed. */
  function inTerminal(cwd, line) {
    const command = `stty cols 40 rows 12; exec ${process.execPath} ${CLI} ${line}`;
    const child = spawn('script', ['-qec', command, '/dev/null'], {
      cwd,
      env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '3' },
    });
    onTestFinished(() => child.kill());
    let screen = '';
    child.stdout.on('data', (part) => (screen += part));
    return { child, screen: () => screen, ended: once(child, 'close') };
  }

  test('art plays within the screen, which Ctrl-C gives back', async () => {
    const { child, screen, ended } = inTerminal(scene().cwd, 'render photo.jpg --look rain');
    const frames = () => screen().split('\x1b[H').slice(1, -1);
    await expect.poll(() => new Set(frames()).size).toBeGreaterThan(3);
    child.stdin.write('\x03');
    expect((await ended)[0]).toBe(130);
    expect(frames()[0].split('\n')).toHaveLength(12);
    expect(screen().split('\x1b[H').at(-1)).toContain('\x1b[0m\x1b[?25h\x1b[?1049l');
  });

  test('long work shows its frames and the time left', async () => {
    const { child, screen, ended } = inTerminal(
      scene().cwd,
      'clouds -o a.gif --width 99 --height 99 --duration-ms 900000',
    );
    await expect.poll(screen).toMatch(/\d+\/22500 frames, \d+:\d\d left/);
    child.stdin.write('\x03');
    await ended;
  });
});

test('a recipe gives the bytes of the flags, from a film, a ramp or a drawing', async () => {
  const { run, at } = scene();
  ffmpeg(PATTERN, at('in.mp4'));
  const recipes = {
    film: [
      { source: 'in.mp4', look: 'comic', motion: { fps: 5 } },
      'render in.mp4 --look comic --fps 5',
    ],
    ramp: [
      {
        source: 'photo.jpg',
        steps: [{ effect: 'halftone', options: { columns: { from: 5, to: 20 } } }],
        motion: { durationMs: 200, loop: 2 },
      },
      'render photo.jpg --step halftone:columns=5..20 --duration-ms 200 --loop 2',
    ],
    drawn: [{ source: 'logo.svg', draw: { duration: 200 } }, 'draw logo.svg --duration-ms 200'],
  };
  const outputs = [
    { format: 'gif', widths: [64] },
    { format: 'mp4', widths: [64] },
    { format: 'png', widths: [64], atMs: 0, background: 'red' },
  ];
  for (const [name, [recipe]] of Object.entries(recipes))
    writeFileSync(at(`${name}.limner.json`), JSON.stringify({ version: 2, ...recipe, outputs }));
  expect(await run('build . -o out')).toMatchObject({ code: 0 });
  for (const [name, [, line]] of Object.entries(recipes)) {
    await run(`${line} --width 64 -o ${name}.gif`);
    expect(readFileSync(at(`out/${name}@64w.gif`)).equals(readFileSync(at(`${name}.gif`)))).toBe(
      true,
    );
    expect(probe(at(`out/${name}@64w.mp4`)).starts).toHaveLength(name === 'film' ? 10 : 5);
  }
  const first = await pixelsIn(at('out/drawn@64w.0ms.png'));
  expect([colorsIn(first).size, difference(colorAt(first, 0, 0), [255, 0, 0, 255])]).toEqual([
    1, 0,
  ]);
});

test("the README opens on a picture that moves, from the gallery's recipe", async () => {
  const path = /gallery\/rendered\/[^")]+/.exec(readFileSync(join(root, 'README.md'), 'utf8'))[0];
  const { frames } = await readBack(join(root, path));
  expect(apart(frames[0], frames[frames.length >> 1])).toBeGreaterThan(1);
});
