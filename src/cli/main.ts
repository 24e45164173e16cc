#!/usr/bin/env node
import { Command } from 'commander';
import { LimnerError } from '../core/errors.js';
import { printable } from '../core/printable.js';
import { packageVersion } from '../node/package-files.js';
import { buildCommand } from './build.js';
import { cloudsCommand } from './clouds.js';
import { drawCommand } from './draw.js';
import { lettersCommand } from './letters.js';
import { rollsCommand } from './rolls.js';
import { createReporter } from './terminal.js';
import { workbenchCommand } from './workbench.js';

const program = new Command('limner')
  .description('Hand-made, living visuals for web pages')
  .version(packageVersion())
  // Commander's own errors repeat what was typed.
  .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, printable)) })
  .addHelpText(
    'after',
    '\nExamples:\n  limner letters photo.jpg -o art.png\n  limner draw logo.svg -o logo.animated.svg\n  limner clouds -o sky.png\n  limner rolls photo.jpg --count 20 -o out/\n  limner letters --help\n  limner workbench art/\n  limner build art/ -o public/art/',
  );

for (const command of [
  lettersCommand(),
  drawCommand(),
  cloudsCommand(),
  rollsCommand(),
  buildCommand(),
  workbenchCommand(),
]) {
  program.addCommand(command.copyInheritedSettings(program));
}

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof LimnerError)) throw error;
  createReporter().line(error.message);
  process.exitCode = 1;
}
