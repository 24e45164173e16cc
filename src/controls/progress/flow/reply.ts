import { clamp } from '../../../core/clamp.js';
import { invalid, LimnerError } from '../../../core/errors.js';
import { choiceRule } from '../../../core/options.js';

export type FlowStatus = 'pending' | 'running' | 'completed' | 'failed' | 'cancelled';

/** What a server says of a job. Times are Unix seconds, Unix ms or ISO 8601 text. */
export interface FlowData {
  status: FlowStatus;
  serviceId?: string;
  totalNodes?: number;
  completedNodes?: number;
  /** The time that all steps are expected to take, in ms. */
  totalApproxMs?: number;
  /** The part of that which belongs to finished steps. */
  completedApproxMs?: number;
  weightedProgressPercent?: number;
  liveProgressPercent?: number;
  currentProgressMessage?: string | null;
  currentTime?: number | string;
  flowStartedAt?: number | string | null;
  currentNodeStartedAt?: number | string | null;
}

export interface FlowReply {
  error?: boolean;
  data?: FlowData | null;
}

export interface FlowState {
  flowId: string | number | null;
  /** `idle` without a `flowId`, and `pending` until the first reply. */
  status: FlowStatus | 'idle';
  /** The last good reply. */
  data: FlowData | null;
  /** How many good replies have come. */
  replies: number;
  /** From 0 to 100. It never falls, and is 100 only once the job is completed. */
  percent: number;
  /** The time left at the last reply, in ms, by the server's clock. Null if that is not known. */
  remainingMs: number | null;
  /** Whether the last attempt failed. `error` says why. */
  retrying: boolean;
  error: LimnerError | null;
  dismissed: boolean;
}

const ENDINGS = ['completed', 'failed', 'cancelled'];
const statusRule = /* @__PURE__ */ choiceRule([
  'pending',
  'running',
  'completed',
  'failed',
  'cancelled',
]);
const AMOUNTS = [
  'totalNodes',
  'completedNodes',
  'totalApproxMs',
  'completedApproxMs',
  'weightedProgressPercent',
  'liveProgressPercent',
] as const;
/** As seconds this is the year 5138, and as ms it is 1973. */
const LARGEST_SECONDS = 1e11;

export function hasEnded({ status }: Pick<FlowState, 'status'>): boolean {
  return ENDINGS.includes(status);
}

export function initialState(id: FlowState['flowId'] | undefined): FlowState {
  const flowId = id === '' ? null : (id ?? null);
  return {
    flowId,
    status: flowId === null ? 'idle' : 'pending',
    data: null,
    replies: 0,
    percent: 0,
    remainingMs: null,
    retrying: false,
    error: null,
    dismissed: false,
  };
}

/** Throws unless `reply` is a good one. */
export function readData(reply: unknown): FlowData {
  const { error, data } = (reply ?? {}) as FlowReply;
  const malformed = (name: string, allowed: string, value: unknown): LimnerError =>
    invalid('progress', `the reply's ${name}`, allowed, value, 'LOAD_FAILED');
  if (error) throw new LimnerError('progress', 'LOAD_FAILED', 'the server reported an error');
  if (!data || !statusRule.accepts(data.status))
    throw malformed('status', statusRule.allowed, data?.status);
  for (const name of AMOUNTS) {
    if (!Number.isFinite(data[name] ?? 0)) throw malformed(name, 'a number', data[name]);
  }
  const message = data.currentProgressMessage ?? '';
  if (typeof message !== 'string') throw malformed('currentProgressMessage', 'a string', message);
  return data;
}

/** NaN for a time that is missing, which servers also write as 0. */
function toMs(time: FlowData['flowStartedAt']): number {
  const amount = Number(time);
  if (Number.isNaN(amount)) return Date.parse(String(time));
  return amount < LARGEST_SECONDS ? amount * 1000 || NaN : amount;
}

/** Both times are the server's, so a wrong clock on the user's machine does not matter. */
function timeLeft(data: FlowData): number | null {
  if (data.status !== 'running' || !data.totalApproxMs) return null;
  const inStep = Math.max(0, toMs(data.currentTime) - toMs(data.currentNodeStartedAt) || 0);
  return Math.max(0, data.totalApproxMs - (data.completedApproxMs ?? 0) - inStep);
}

/** The changes that a failed attempt makes. */
export function applyFailure(cause: unknown): Partial<FlowState> {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const error =
    cause instanceof LimnerError
      ? cause
      : new LimnerError('progress', 'LOAD_FAILED', `could not get progress: ${reason}`, { cause });
  return { retrying: true, error };
}

/** The changes that a reply makes to `state`, however it arrived and whatever it holds. */
export function applyReply(state: FlowState, reply: unknown): Partial<FlowState> {
  if (hasEnded(state)) return {};
  try {
    const data = readData(reply);
    const { status, totalNodes, completedNodes = 0 } = data;
    const reported =
      data.liveProgressPercent ??
      data.weightedProgressPercent ??
      (totalNodes ? (100 * completedNodes) / totalNodes : 0);
    const percent = status === 'completed' ? 100 : clamp(reported, state.percent, 99);
    const replies = state.replies + 1;
    return {
      status,
      data,
      replies,
      percent,
      remainingMs: timeLeft(data),
      retrying: false,
      error: null,
    };
  } catch (error) {
    return applyFailure(error);
  }
}
