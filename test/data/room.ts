import { expect } from 'vitest';

/** A test's own corner of the scripted server. `next()` waits for a request, which it can then answer. */
export function openRoom([api, control]) {
  const name = crypto.randomUUID();
  const ask = async (init) => (await fetch(`${control}/${name}`, init)).json();
  let taken = 0;

  async function next() {
    const index = taken++;
    await expect.poll(async () => (await ask()).length, { interval: 10 }).toBeGreaterThan(index);
    const reply = (body = '', options = {}) => {
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      return ask({
        method: 'POST',
        body: JSON.stringify({ index, status: 200, body: text, ...options }),
      });
    };
    const closed = () => expect.poll(async () => (await ask())[index].closed).toBe(true);
    return { ...(await ask())[index], reply, closed };
  }

  async function answer(body, options) {
    const request = await next();
    await request.reply(body, options);
    return request;
  }

  /** Every request so far, after long enough for a stray one to show. A longer wait cannot fail a test. */
  async function all() {
    await new Promise((resolve) => setTimeout(resolve, 60));
    return (await ask()).map(({ method, url }) => `${method} ${url}`);
  }

  return { url: `${api}/${name}`, next, answer, all };
}

/** A page as stock Django REST Framework sends it. */
export const pageOf = (results, count = results.length, next = null) => ({
  count,
  next,
  previous: null,
  results,
});
