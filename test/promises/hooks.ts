import { ref } from 'vue';

const nothing = () => undefined;
const AWAITABLE = 'in Vue it fetches on a server, where it can be awaited';
const body = () => document.body;

/**
 * Every hook, with arguments that suit both frameworks. `use(limner, world)` calls it in a
 * component, and is `limner[name](...args)` unless a row says otherwise. The rest is as in `components.ts`.
 */
export const hooks = [
  {
    name: 'useFetch',
    use: (limner, { picture }) => limner.useFetch(picture),
    except: { inert: AWAITABLE },
  },
  { name: 'useClient' },
  { name: 'useApiFetch', args: ['books'], except: { inert: AWAITABLE } },
  { name: 'useUploadFile', args: ['covers'] },
  {
    name: 'useActions',
    use(limner) {
      const books = limner.useActions('books');
      return [books.useRetrieve(1), books.useList(), books.useUpdate()];
    },
  },
  {
    name: 'useFlow',
    args: [{ flowId: 'a1', interval: 3_600_000, fetcher: () => ({ data: { status: 'running' } }) }],
  },
  { name: 'usePagination', args: [2, 9] },
  { name: 'useVirtualList', args: [{ count: 1000, itemSize: 20 }] },
  {
    name: 'useWebSocket',
    use: (limner, { socket }) =>
      limner.useWebSocket(socket, { heartbeat: { interval: 3_600_000 } }),
  },
  { name: 'useEventSource', use: (limner, { events }) => limner.useEventSource(events) },
  { name: 'useBroadcastChannel', args: ['promises'] },
  { name: 'useWebWorker', args: ['data:text/javascript,'] },
  { name: 'useWebWorkerFn', args: [nothing] },
  {
    name: 'useExtractedObservable',
    use: (limner, { observable }) => limner.useExtractedObservable([], observable),
  },
  { name: 'useLocalStorage', args: ['promises', 1, { writeDefaults: false }] },
  { name: 'useSessionStorage', args: ['promises', 1, { writeDefaults: false }] },
  { name: 'useUrlSearchParams' },
  { name: 'useMediaQuery', args: ['(min-width: 1px)'] },
  { name: 'usePreferredDark' },
  { name: 'useDark', except: { restoring: "the page's theme outlives a component" } },
  { name: 'useClipboard', args: [{ read: true }] },
  { name: 'useEventListener', args: ['resize', nothing] },
  { name: 'useClickOutside', only: 'React', args: [body, nothing] },
  { name: 'onClickOutside', only: 'Vue', args: [body, nothing] },
  { name: 'useKeyStroke', only: 'React', args: ['a', nothing] },
  { name: 'onKeyStroke', only: 'Vue', args: ['a', nothing] },
  { name: 'useIntersectionObserver', args: [body, nothing] },
  { name: 'useElementVisibility', args: [body] },
  { name: 'useResizeObserver', args: [body, nothing] },
  { name: 'useMouse' },
  { name: 'useScroll', args: [body] },
  { name: 'useRafFn', args: [nothing], except: { resting: 'its job is to run at each frame' } },
  { name: 'useTween', only: 'React', args: [1] },
  { name: 'useTransition', only: 'Vue', args: [1] },
  { name: 'useHistory', only: 'React', args: [1] },
  { name: 'useRefHistory', only: 'Vue', use: (limner) => limner.useRefHistory(ref(1)) },
  { name: 'useToggle' },
  { name: 'useCounter' },
  { name: 'useCycleList', args: [['a', 'b']] },
].map(({ args = [], ...row }) => ({ use: (limner) => limner[row.name](...args), ...row }));
