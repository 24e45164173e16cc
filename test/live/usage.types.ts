import { createSocket } from 'limner/live';
import * as react from 'limner/react';
import * as vue from 'limner/vue';
import { from, type Observable, of } from 'rxjs';
import { reactive, ref } from 'vue';

export const states: Observable<{ status: string }> = from(createSocket('wss://example.com'));
export const ofRef: number | undefined = vue.useExtractedObservable(ref('a'), (text) =>
  of(text.length),
).value;
export const ofList: string | undefined = vue.useExtractedObservable(
  [ref(1), () => 'a'],
  ([count, text]) => of(text.repeat(count)),
).value;
export const ofObject: number | undefined = vue.useExtractedObservable(
  reactive({ count: 1 }),
  ({ count }) => of(count),
).value;
export const ofDeps: string | undefined = react.useExtractedObservable([1, 'a'], ([count, text]) =>
  of(text.repeat(count)),
);
export const result: Promise<number> = react
  .useWebWorkerFn((text: string) => text.length)
  .workerFn('a');

vue.useLocalStorage('count', 0).value = null;
// @ts-expect-error The default is a number.
react.useLocalStorage('count', 0)[1]('one');
// @ts-expect-error The result is read-only.
vue.useExtractedObservable(ref(1), (count) => of(count)).value = 2;
