#!/usr/bin/env node
import { Command } from 'commander';
import { LimnerError } from '../core/errors.js';
import { printable } from '../core/printable.js';
import { exitOnSignals } from '../node/at-exit.js';
import { packageVersion } from '../node/package-files.js';
import { createReporter } from './terminal.js';

const commands: Record<string, () => Promise<Command>> = {
  render: async () => (await import('./render.js')).renderCommand(),
  looks: async () => (await import('./looks.js')).looksCommand(),
  letters: async () => (await import('./letters.js')).lettersCommand(),
  draw: async () => (await import('./draw.js')).drawCommand(),
  write: async () => (await import('./write.js')).writeCommand(),
  clouds: async () => (await import('./clouds.js')).cloudsCommand(),
  rolls: async () => (await import('./rolls.js')).rollsCommand(),
  build: async () => (await import('./build.js')).buildCommand(),
  workbench: async () => (await import('./workbench.js')).workbenchCommand(),
};

const program = new Command('limner')
  .description('Hand-made, living visuals for web pages')
  .version(packageVersion())
  // Commander's own errors repeat what was typed.
  .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, printable)) })
  .addHelpText(
    'after',
    '\nExamples:\n  limner render photo.jpg -o art.png\n  limner render clip.mp4 -o art.mp4\n  limner looks photo.jpg\n  limner draw logo.svg -o logo.animated.svg\n  limner write "Thank you" --font script.ttf -o thanks.svg\n  limner clouds -o sky.png\n  limner rolls photo.jpg --count 20 -o out/\n  limner render --help\n  limner workbench art/\n  limner build art/ -o public/art/',
  );

// Loading every command takes as long as rendering a photo, so only the one that is named loads.
const named = process.argv[2];
for (const load of Object.hasOwn(commands, named) ? [commands[named]] : Object.values(commands))
  program.addCommand((await load()).copyInheritedSettings(program));

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

// A render must not leave a draft or an ffmpeg behind. The build and the Workbench stop in their own way.
if (['render', 'draw', 'write', 'clouds', 'rolls'].includes(named))
  exitOnSignals(() =>
    process.once('exit', () => createReporter().line('Stopped. Nothing is left half written.')),
  );

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof LimnerError)) throw error;
  createReporter().line(error.message);
  process.exitCode = 1;
}
