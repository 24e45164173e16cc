import { expect, test } from 'vitest';
import { retryAfter } from './retry-after.js';

test.each([
  [{ 'Retry-After': '2' }, 2000],
  [{ 'Retry-After': 'Wed, 21 Oct 2015 07:28:05 GMT', Date: 'Wed, 21 Oct 2015 07:28:00 GMT' }, 5000],
  [{ 'Retry-After': 'Wed, 21 Oct 2015 07:28:05 GMT' }, 0],
  [{ 'Retry-After': '-1' }, undefined],
  [{ 'Retry-After': 'soon' }, undefined],
  [{}, undefined],
])('%o asks for %s ms', (headers, wait) => {
  expect(retryAfter(new Headers(headers))).toBe(wait);
});
