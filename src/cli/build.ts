import { Command } from 'commander';
import { printable } from '../core/printable.js';
import { attempt } from '../node/attempt.js';
import { batchRules } from '../node/batch.js';
import { type BuildReport, type BuildResult, runBuild } from '../node/build/build.js';
import { watchBuild } from '../node/build/watch.js';
import { ruleFlag } from './flags.js';
import { createReporter } from './terminal.js';

interface Flags {
  output: string;
  base?: string;
  jobs?: number;
  json?: boolean;
  watch?: boolean;
}

const EXAMPLES = `
Examples:
  limner build art/ -o public/art/ --base /art/
  limner build art/ -o public/art/ --watch
  limner build -o out/ --json | jq '.results[] | select(.error)'`;

function summaryOf({ results }: BuildReport, output: string): string {
  const counts = (['rendered', 'unchanged', 'failed'] as const).flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count ? `${count} ${status}` : [];
  });
  return `${counts.join(', ')} in ${output}`;
}

/** One line. A name keeps its characters, but in a form that cannot act on a terminal. */
function toJson(value: unknown): string {
  const json = JSON.stringify(value, (_, part: unknown) =>
    part instanceof Error && 'code' in part ? { code: part.code, message: part.message } : part,
  );
  return json.replace(/[^ -~]/gu, (character) =>
    printable(character) === character
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

async function run(folder: string, { output, json, watch, ...options }: Flags): Promise<void> {
  const reporter = createReporter();
  let lastOutcome: string | undefined;

  function onProgress({ status }: BuildResult, done: number, total: number): void {
    if (status === 'rendered' && !json) reporter.progress(done, total);
  }

  async function build(onInput?: (path: string) => void): Promise<void> {
    let report: BuildReport | undefined;
    const error = await attempt(async () => {
      report = await runBuild(folder, output, { ...options, onProgress }, onInput);
    });
    const errors = [
      error ?? [],
      report?.results.flatMap((result) => result.error ?? []) ?? [],
    ].flat();
    process.exitCode = errors.length ? 1 : 0;

    // While watching, a change that made no difference is no news.
    const outcome = toJson([errors, report?.manifest]);
    const isNews =
      outcome !== lastOutcome || report?.results.some(({ status }) => status === 'rendered');
    lastOutcome = outcome;
    if (!isNews) return;
    if (json) return void process.stdout.write(`${toJson(report ?? { error })}\n`);
    for (const { message } of errors) reporter.line(message);
    if (report) reporter.line(summaryOf(report, output));
  }

  if (!watch) return build();
  await watchBuild(folder, output, build);
  if (!json) reporter.line(`Watching ${folder}`);
}

export function buildCommand(): Command {
  return new Command('build')
    .description('Render every recipe (*.limner.json) in a folder')
    .argument('[folder]', 'where the recipes are, at any depth', '.')
    .requiredOption('-o, --output <folder>', 'where the pictures and limner-manifest.json go')
    .option('--base <url>', 'what each address in the manifest starts with')
    .addOption(
      ruleFlag(
        '-j, --jobs <n>',
        'recipes to render at once (default: one a core)',
        batchRules.jobs,
      ),
    )
    .option('-w, --watch', 'build again whenever a recipe or its source changes')
    .option('--json', 'print a report as one line of JSON, for each build')
    .addHelpText('after', EXAMPLES)
    .action(run);
}
