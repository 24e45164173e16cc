import { Command } from 'commander';
import { numberRule } from '../core/options.js';
import { ruleFlag } from './flags.js';

const DEFAULT_PORT = 5656;

export function workbenchCommand(): Command {
  return new Command('workbench')
    .description('Tune effects by eye, in your browser')
    .argument('[folder]', 'where your recipes and pictures are', '.')
    .addOption(
      ruleFlag(
        '--port <n>',
        `the port on 127.0.0.1; 0 takes any free one (default: ${DEFAULT_PORT}, or a free one)`,
        numberRule(0, 65535, 'integer'),
      ).env('PORT'),
    )
    .action(async (folder: string, { port }: { port?: number }) => {
      // The Workbench sits above the CLI. This is the one import that points up, and it is lazy.
      // eslint-disable-next-line limner/layers
      const { startWorkbench } = await import('../../workbench/server/start.js');
      const address = await startWorkbench(folder, port === undefined ? [DEFAULT_PORT, 0] : [port]);
      process.stdout.write(`Limner Workbench: ${address}\n`);
    });
}
