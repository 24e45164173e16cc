import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { LimnerError, type LimnerErrorCode } from 'limner/node';
import type { Refusal, SavedRecipe } from './protocol.js';

export function refusal(
  status: ContentfulStatusCode,
  message: string,
  current?: SavedRecipe,
): HTTPException {
  return new HTTPException(status, { message, cause: current });
}

/** Without the scope, which matters only in a console. */
export function messageOf(error: unknown): string {
  return (error as Error).message.replace(/^\[limner\/\w+\] /, '');
}

const STATUSES: Partial<Record<LimnerErrorCode, ContentfulStatusCode>> = {
  OUTSIDE_FOLDER: 403,
  TOO_LARGE: 413,
  WRITE_FAILED: 500,
};

export function answerError(error: Error, context: Context): Response {
  const body: Refusal = { message: messageOf(error) };
  if (error instanceof HTTPException)
    return context.json({ ...body, current: error.cause }, error.status);
  return context.json(body, error instanceof LimnerError ? (STATUSES[error.code] ?? 422) : 500);
}
