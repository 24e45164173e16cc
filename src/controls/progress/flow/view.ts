import { clamp } from '../../../core/clamp.js';
import { applyOptions, type Given } from '../../../core/options.js';
import { element, type ElementNode } from '../../../svg/element-tree.js';
import { barIndicator, part } from '../view.js';
import {
  type FlowMessages,
  type FlowProgressOptions,
  flowRules,
  messageRules,
  lookDefaults,
  trackDefaults,
  trackerOptions,
} from './options.js';
import { type FlowState, hasEnded, initialState } from './reply.js';

/** An estimate that is renewed at each poll, so it claims no more than the nearest 5 seconds. */
function timeLeft(ms: number): string {
  if (!ms) return 'Taking longer than expected';
  const seconds = Math.ceil(ms / 5000) * 5;
  const minutes = Math.round(seconds / 60);
  if (seconds < 60) return `About ${seconds} s left`;
  return `About ${minutes < 90 ? `${minutes} min` : `${Math.round(minutes / 60)} h`} left`;
}

const MESSAGES: FlowMessages = {
  pending: 'Waiting to start',
  running: 'In progress',
  retrying: 'No update. Retrying…',
  dismiss: 'Dismiss',
  step: (current, total) => `Step ${current} of ${total}`,
  timeLeft,
};

const CROSS = 'm8 8 8 8m0-8-8 8';
const MARKS: Partial<Record<FlowState['status'], string>> = {
  completed: 'm7 12.5 3.5 3.5 6.5-7.5',
  failed: 'M12 7v6m0 4v.01',
  cancelled: 'M7.5 12h9',
};

function icon(d: string): ElementNode {
  return element('svg', { viewBox: '0 0 24 24', 'aria-hidden': 'true' }, [element('path', { d })]);
}

/** Step and time left, as far as they are known. */
function facts(
  { status, data, remainingMs, retrying }: FlowState,
  messages: FlowMessages,
): ElementNode[] {
  if (status !== 'running') return [];
  const total = data?.totalNodes;
  return [
    total ? messages.step(clamp((data.completedNodes ?? 0) + 1, 1, total), total) : '',
    remainingMs === null || retrying ? '' : messages.timeLeft(remainingMs),
  ].flatMap((text) => (text ? element('span', {}, [text]) : []));
}

/** The markup of a `FlowProgress`, or `undefined` while there is nothing to show. */
export function flowView(
  tracked: FlowState,
  given: Given<FlowProgressOptions>,
): ElementNode | undefined {
  const options = {
    ...trackDefaults,
    ...lookDefaults,
    ...applyOptions('progress', flowRules, given),
  };
  const messages = {
    ...MESSAGES,
    ...applyOptions('progress', messageRules, options.messages ?? {}),
  };
  // A framework renders new props before the tracker has them.
  const fresh = initialState(trackerOptions(options).flowId);
  const state = tracked.flowId === fresh.flowId ? tracked : fresh;
  const { status, percent, retrying, data } = state;
  if (status === 'idle' || state.dismissed) return undefined;

  const { variant, reducedMotion } = options;
  const isDialog = variant === 'modal' && options.opensDialog !== false;
  const title = options.flowTitle as string;
  const isOver = hasEnded(state);
  const summary = {
    ...messages,
    completed: options.successMessage,
    failed: options.failedMessage,
    cancelled: options.cancelledMessage,
  }[retrying ? 'retrying' : status];
  const message = (!isOver && !retrying && data?.currentProgressMessage) || summary;
  const hasBar = options.progressBar && variant !== 'compact' && variant !== 'banner';
  const value = status === 'pending' && !percent ? null : Math.floor(percent * 100) / 100;
  const mark = MARKS[status];
  // The bar takes as long to reach a reply's value as the next reply takes to come. It has
  // nothing to wait for at the first, which may find the job half done, or at the last; and
  // pushed replies keep no beat.
  const glide = isOver || state.replies < 2 || options.source ? 300 : options.interval;

  return element(
    isDialog ? 'dialog' : 'div',
    {
      class: 'limner-flow',
      role: isDialog ? undefined : 'group',
      'aria-label': title || undefined,
      // A modal reopens for its result, too late for its live text to be heard.
      'aria-description': isDialog ? summary : undefined,
      'data-variant': variant,
      'data-scheme': options.colorScheme,
      'data-state': retrying ? 'retrying' : status,
      'data-reduced-motion': reducedMotion,
      style: `--limner-percent:${value ?? 0};--limner-glide:${glide}ms`,
    },
    [
      // The only live text. It leaves out all that changes from one poll to the next.
      part('unseen', { role: 'status' }, [`${title}: ${summary}`]),
      part('flow-mark', { 'aria-hidden': 'true' }, [
        mark ? icon(mark) : part('spinner', {}, [part('track', {}, [part('fill')])]),
      ]),
      part('flow-title', {}, [title]),
      part('flow-message', {}, [message]),
      isOver
        ? element(
            'button',
            { class: 'limner-flow-dismiss', type: 'button', 'aria-label': messages.dismiss },
            [variant === 'modal' ? messages.dismiss : icon(CROSS)],
          )
        : part('flow-percent', { style: value === null ? 'visibility:hidden' : undefined }, [
            part('count'),
          ]),
      part('flow-facts', {}, facts(state, messages)),
      ...(hasBar ? [barIndicator.view({ value, label: title })] : []),
    ],
  );
}
