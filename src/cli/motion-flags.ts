import { type Command, Option } from 'commander';
import { kebabCase } from '../core/option-schema.js';
import { type RenderArtOptions, renderRules, saveArt, renderArt } from '../node/art/render.js';
import { alwaysMoves } from '../pipeline/formats.js';
import { type Motion, motionRules } from '../pipeline/motion.js';
import type { PictureInput } from '../node/picture/input.js';
import { ruleFlag } from './flags.js';
import { frameProgress } from './frame-progress.js';
import { usageError } from './inputs.js';
import { refuseTerminal } from './render-files.js';
import { createReporter } from './terminal.js';

export type MotionFlags = Omit<Motion, 'stillAt'> &
  Pick<RenderArtOptions, 'background' | 'quality'>;

const GROUP = 'Motion (gif, webp, mp4, webm):';

/** Adds the flags of a file that moves, but for those that the command has. `defaults` is their words. */
export function addMotionFlags(
  command: Command,
  defaults: { durationMs: string; fps: string },
): Command {
  const flags = [
    ruleFlag(
      '--duration-ms <ms>',
      `the length of one play (default: ${defaults.durationMs})`,
      motionRules.durationMs,
    ),
    ruleFlag('--fps <n>', `frames a second (default: ${defaults.fps})`, motionRules.fps),
    ruleFlag(
      '--loop [plays]',
      'true, false, or how many times a GIF or WebP plays',
      motionRules.loop,
    ),
    new Option('--no-loop', 'plays once'),
    ruleFlag(
      '--background <color>',
      'behind the art (default: white where there is no transparency)',
      renderRules.background,
    ),
    ruleFlag('--quality <n>', 'from 1 to 100', renderRules.quality),
  ];
  for (const flag of flags)
    if (!command.options.some(({ long }) => long === flag.long))
      command.addOption(flag.helpGroup(GROUP));
  return command;
}

/** Takes the flags that make a `motion` out of the others. It is left out if there are none. */
export function splitMotion<Flags extends MotionFlags>({
  durationMs,
  fps,
  loop,
  ...rest
}: Flags): [motion: Motion | undefined, rest: Omit<Flags, keyof Motion>] {
  const given = Object.entries({ durationMs, fps, loop }).filter(
    ([, value]) => value !== undefined,
  );
  return [given.length ? Object.fromEntries(given) : undefined, rest as Omit<Flags, keyof Motion>];
}

/** A WebP from one of the older commands is a still, unless a flag asks for motion. */
export function isMovingOutput(format: string | undefined, motion: Motion | undefined): boolean {
  return alwaysMoves(format) || (format === 'webp' && !!motion);
}

/** Writes one file of art, with its progress. Without a path, it goes to standard output. */
export async function writeOne(
  input: PictureInput | null,
  path: string | undefined,
  given: RenderArtOptions,
): Promise<void> {
  const options = { ...given, onFrame: frameProgress() };
  if (path === undefined) {
    refuseTerminal(options.format);
    return void process.stdout.write(await renderArt(input, options));
  }
  await saveArt(input, path, options);
  createReporter().line(`Wrote ${path}`);
}

/** For the older commands, whose stills have none of these. */
export function refuseMotionFlags(flags: MotionFlags, format = 'png'): void {
  const names = ['durationMs', 'fps', 'loop', 'background', 'quality'] as const;
  const given = names.find((name) => flags[name] !== undefined);
  if (given)
    throw usageError(
      `--${kebabCase(given)} is for a file that moves, and this ${format} does not: write gif, mp4 or webm, or webp with --fps`,
    );
}
