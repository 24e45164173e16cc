import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { LimnerError } from '../../core/errors.js';
import { atExit } from '../at-exit.js';
import { reasonOf } from '../files.js';
import { SCOPE } from '../scope.js';

export interface Ending {
  /** Whether it ran to its end with no failure. */
  isClean: boolean;
  wasKilled: boolean;
  /** The start and the end of what it said. Each line names its level, as in `[error]`. */
  log: string;
  /** Why it failed, in words for an error. */
  reason: string;
}

export interface Ffmpeg extends Pick<ChildProcessWithoutNullStreams, 'stdin' | 'stdout'> {
  /** Rejects only if there is no ffmpeg. */
  ended: Promise<Ending>;
  /** Resolves once it is gone. */
  kill(): Promise<void>;
}

const KEPT_LOG = 64_000;
const INSTALL = 'apt install ffmpeg, brew install ffmpeg or winget install ffmpeg';

function missing(cause: NodeJS.ErrnoException): LimnerError {
  const problem =
    cause.code === 'ENOENT' ? 'is not on the PATH' : `did not start (${reasonOf(cause)})`;
  const message = `film needs ffmpeg, which ${problem}; install it with ${INSTALL}. GIF and WebP work without it`;
  return new LimnerError(SCOPE, 'MISSING_DEPENDENCY', message, { cause });
}

function reasonIn(log: string, code: number | null, signal: string | null): string {
  if (signal) return `ffmpeg was stopped by ${signal}`;
  const lines = log.trim().split(/[\r\n]+/);
  const errors = lines.filter((line) => /\[(error|fatal)]/.test(line));
  const said = (errors[0] ?? lines.at(-1) ?? '').replace(/^(\[.*?] )+/, '').slice(0, 300);
  return `ffmpeg failed with code ${code}${said && `: ${said}`}`;
}

/** Starts ffmpeg from the PATH, with no shell. It is killed if this process exits first. */
export function startFfmpeg(args: readonly string[], level = 'error'): Ffmpeg {
  const common = ['-hide_banner', '-nostdin', '-nostats', '-loglevel', `level+${level}`];
  const child = spawn('ffmpeg', [...common, ...args], { windowsHide: true });
  const forget = atExit(() => child.kill('SIGKILL'));
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (part: string) => {
    log += part;
    if (log.length > 2 * KEPT_LOG) log = log.slice(0, KEPT_LOG) + log.slice(-KEPT_LOG);
  });
  // A write to one that has died fails, and `ended` then says why it died.
  child.stdin.on('error', () => undefined);
  const ended = new Promise<Ending>((resolve, reject) => {
    child.on('error', (cause) => reject(missing(cause)));
    child.on('close', (code, signal) =>
      // ffmpeg itself ends with 255 on Ctrl-C.
      resolve({
        isClean: code === 0,
        wasKilled: !!signal || code === 255,
        log,
        reason: reasonIn(log, code, signal),
      }),
    );
  });
  const gone = ended.then(forget, forget);
  return {
    stdin: child.stdin,
    stdout: child.stdout,
    ended,
    kill() {
      child.kill('SIGKILL');
      child.stdout.destroy();
      return gone;
    },
  };
}

export interface FfmpegBuild {
  /** The arguments that leave the times of frames alone. */
  keepTimes: string[];
  canSetDurations: boolean;
  canToneMap: boolean;
}

/** Asks what this ffmpeg can do. It rejects if there is none. */
export async function askFfmpeg(): Promise<FfmpegBuild> {
  const ffmpeg = startFfmpeg(['-version']);
  const [banner] = await Promise.all([text(ffmpeg.stdout), ffmpeg.ended]);
  // 5.1 renamed the option, and 8 dropped the old name.
  const isOld = /^ffmpeg version n?([0-4]\.|5\.0)/.test(banner);
  return {
    keepTimes: [isOld ? '-vsync' : '-fps_mode', 'passthrough'],
    canSetDurations: !isOld,
    canToneMap: banner.includes('--enable-libzimg'),
  };
}
