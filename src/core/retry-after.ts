/** The wait in ms that a response's `Retry-After` asks for, as seconds or as a date (RFC 9110, 10.2.3). */
export function retryAfter(headers: Headers): number | undefined {
  const text = headers.get('Retry-After') ?? '';
  if (/^\d+$/.test(text)) return Number(text) * 1000;
  // A date is by the server's clock, so it is measured from the server's own time where we can read it.
  const wait = Date.parse(text) - (Date.parse(headers.get('Date') ?? '') || Date.now());
  return /^[a-z]{3}/i.test(text) && !Number.isNaN(wait) ? Math.max(0, wait) : undefined;
}
