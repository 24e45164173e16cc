import { msAlias } from '../../../core/durations.js';
import {
  choiceRule,
  functionRule,
  type Given,
  numberRule,
  type Rules,
} from '../../../core/options.js';
import { booleanRule, customRule, stringRule } from '../../../core/plain-rules.js';
import { type ReducedMotion, reducedMotionRule } from '../../../core/reduced-motion.js';
import type { FlowSink } from './poll.js';
import type { FlowData, FlowReply } from './reply.js';

/** Gets one reply. A `Response` has its status and `Retry-After` read too. */
export type FlowFetcher = (
  flowId: string,
  context: { signal: AbortSignal },
) => FlowReply | Response | Promise<FlowReply | Response>;

/** Pushes replies to `sink` until the returned function is called. `poll` starts the fallback. */
export type FlowSource = (
  getOptions: () => TrackFlowOptions,
  sink: FlowSink,
  poll: () => () => void,
) => () => void;

export interface TrackFlowOptions {
  /** The job to follow. Nothing happens while it is null. */
  flowId?: string | number | null;
  /** Polls `{baseUrl}/api/bikiran-engine/runs/{flowId}/progress`. Default: the page's origin. */
  baseUrl?: string;
  /** Polls this instead. `{flowId}` in it stands for the URL-encoded id. */
  url?: string;
  /** Gets replies in place of `fetch`: for headers, cookies or another format. */
  fetcher?: FlowFetcher;
  /** `flowEvents(url)` or `flowSocket(url)`: takes pushed replies, and polls only while none come. */
  source?: FlowSource;
  /** The wait after each reply, from 10 to 3600000. Default 5000. */
  intervalMs?: number;
  /** How long a reply may take, from 10 to 3600000. Default 15000. */
  timeoutMs?: number;
  /** Another name for `intervalMs`. */
  interval?: number;
  /** Another name for `timeoutMs`. */
  timeout?: number;
  onSuccess?: (data: FlowData) => void;
  onFailed?: (data: FlowData) => void;
  onCancelled?: (data: FlowData) => void;
  /** The result was dismissed. */
  onFinish?: (data: FlowData) => void;
}

/** The built-in words, other than the three results. */
export interface FlowMessages {
  pending: string;
  running: string;
  retrying: string;
  dismiss: string;
  step: (current: number, total: number) => string;
  /** `ms` is 0 once the job has overrun its estimate. */
  timeLeft: (ms: number) => string;
}

export interface FlowLook {
  /** Nothing is shown or polled while it is null. */
  flowTitle?: string | null;
  /** Default `Completed`. */
  successMessage?: string;
  /** Default `Failed`. */
  failedMessage?: string;
  /** Default `Cancelled`. */
  cancelledMessage?: string;
  messages?: Partial<FlowMessages>;
  /** Shows a bar, except in `compact` and `banner`. Default false. */
  progressBar?: boolean;
  /** Default `default`, a card. */
  variant?: 'default' | 'compact' | 'wide' | 'sidebar' | 'modal' | 'banner';
  /** False makes the `modal` variant the content for a dialog of your own. Default true. */
  opensDialog?: boolean;
  /** Default `blue`. */
  colorScheme?: 'blue' | 'slate' | 'indigo' | 'minimal';
  /** With reduced motion, the bar jumps and nothing spins. Default `user`. */
  reducedMotion?: ReducedMotion;
}

export interface FlowProgressOptions extends TrackFlowOptions, FlowLook {}

export const trackDefaults = { interval: 5000, timeout: 15_000 };

export const lookDefaults = {
  successMessage: 'Completed',
  failedMessage: 'Failed',
  cancelledMessage: 'Cancelled',
  progressBar: false,
  variant: 'default',
  colorScheme: 'blue',
} satisfies FlowLook;

const waitRule = /* @__PURE__ */ numberRule(10, 3_600_000);

export const trackRules: Rules<TrackFlowOptions> = {
  // No encoding keeps a URL from reading these two as steps between folders.
  flowId: /* @__PURE__ */ customRule(
    'a string other than "." and "..", a number or null',
    (value) => (typeof value === 'string' ? !/^\.\.?$/.test(value) : Number.isFinite(value ?? 0)),
  ),
  baseUrl: stringRule,
  url: stringRule,
  fetcher: functionRule,
  source: functionRule,
  interval: waitRule,
  timeout: waitRule,
  intervalMs: /* @__PURE__ */ msAlias('interval', waitRule),
  timeoutMs: /* @__PURE__ */ msAlias('timeout', waitRule),
  onSuccess: functionRule,
  onFailed: functionRule,
  onCancelled: functionRule,
  onFinish: functionRule,
};

export const messageRules: Rules<FlowMessages> = {
  pending: stringRule,
  running: stringRule,
  retrying: stringRule,
  dismiss: stringRule,
  step: functionRule,
  timeLeft: functionRule,
};

export const flowRules = /* @__PURE__ */ ((): Rules<FlowProgressOptions> => ({
  ...trackRules,
  flowTitle: customRule('a string or null', (value) => stringRule.accepts(value ?? '')),
  successMessage: stringRule,
  failedMessage: stringRule,
  cancelledMessage: stringRule,
  messages: customRule('an object', (value) => Object(value) === value),
  progressBar: booleanRule,
  variant: choiceRule(['default', 'compact', 'wide', 'sidebar', 'modal', 'banner']),
  opensDialog: booleanRule,
  colorScheme: choiceRule(['blue', 'slate', 'indigo', 'minimal']),
  reducedMotion: reducedMotionRule,
}))();

export const flowOptionNames = /* @__PURE__ */ Object.keys(
  flowRules,
) as (keyof FlowProgressOptions)[];

/** Every option of the tracker that a `FlowProgress` runs on. Without a title, it follows nothing. */
export function trackerOptions(options: Given<FlowProgressOptions>): TrackFlowOptions {
  const names = Object.keys(trackRules) as (keyof TrackFlowOptions)[];
  return {
    ...Object.fromEntries(names.map((name) => [name, options[name]])),
    flowId: typeof options.flowTitle === 'string' ? options.flowId : null,
  };
}
