import { flowProgress, progressBar, progressRing, spinner } from 'limner/progress';
import {
  flowProgressSchema,
  kebabCase,
  type OptionSchema,
  progressBarSchema,
  progressRingSchema,
  spinnerSchema,
} from 'limner/schema';
import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet } from '../../parts/element-snippet.js';
import type { OptionValues } from '../../parts/option-panel.js';
import {
  jsxAttributes,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';

interface Kind {
  component: string;
  /** The plain DOM function, and its name. */
  create: (parent: Element, options: object) => { destroy(): void };
  call: string;
  schema: Readonly<Record<string, OptionSchema>>;
  opening: OptionValues;
}

export const KINDS = {
  ring: {
    component: 'ProgressRing',
    create: progressRing,
    call: 'progressRing',
    schema: progressRingSchema,
    opening: { value: 68, variant: 'neumorphic', color: 'orange' },
  },
  bar: {
    component: 'ProgressBar',
    create: progressBar,
    call: 'progressBar',
    schema: progressBarSchema,
    opening: { value: 68 },
  },
  spinner: {
    component: 'Spinner',
    create: spinner,
    call: 'spinner',
    schema: spinnerSchema,
    opening: { size: '2xl' },
  },
  job: {
    component: 'FlowProgress',
    create: flowProgress,
    call: 'flowProgress',
    schema: flowProgressSchema,
    opening: { progressBar: true, interval: 1000 },
  },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const JOB_TITLE = 'Printing your album';

export function progressSnippets(kind: KindName, options: OptionValues): Snippets {
  const { component, call } = KINDS[kind];
  const job = { baseUrl: '/', flowId: 'job-1', flowTitle: JOB_TITLE };
  const props = kind === 'job' ? { ...job, ...options } : options;
  const imports = "import 'limner/styles.css';\n";
  return {
    ...componentSnippets({
      name: component,
      imports,
      jsx: jsxAttributes(props),
      vue: vueAttributes(props),
    }),
    ...(kind !== 'job' && { HTML: elementSnippet(kebabCase(call), props) }),
    JavaScript: `${imports}import { ${call} } from 'limner/progress';\n\n${call}(document.body, ${objectLiteral(props)});\n`,
  };
}
