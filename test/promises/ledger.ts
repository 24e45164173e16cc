import { onTestFinished } from 'vitest';

/** Limner, what it depends on, and the faulty components; not the frameworks or the tests. */
const OURS = /\/src\/|floating-ui|query-core|\/faulty\./;
const isOurs = () => OURS.test(new Error().stack);

/** Unlike a spy, it keeps no arguments, which would stop them from being collected. */
export function wrap(owner, name, around) {
  const original = owner[name];
  owner[name] = around(original);
  onTestFinished(() => void (owner[name] = original));
}

function after(owner, name, listener) {
  wrap(
    owner,
    name,
    (original) =>
      function (...args) {
        const result = original.apply(this, args);
        listener(this ?? window, args, result);
        return result;
      },
  );
}

/** For the length of the test, counts the callbacks that Limner is given, and lists what it holds. */
export function openLedger() {
  const lists = [];
  let ticks = 0;

  function account(kind) {
    const entries = new Set();
    // A connection may be closed from its other end.
    lists.push(() => [...entries].filter((entry) => !(entry.readyState >= 2)).map(() => kind));
    return entries;
  }

  for (const [owner, start, cancel] of [
    [window, 'setTimeout', 'clearTimeout'],
    [window, 'setInterval', 'clearInterval'],
    [window, 'requestAnimationFrame', 'cancelAnimationFrame'],
    [window, 'requestIdleCallback', 'cancelIdleCallback'],
    [HTMLVideoElement.prototype, 'requestVideoFrameCallback', 'cancelVideoFrameCallback'],
  ]) {
    const pending = account(start);
    wrap(
      owner,
      start,
      (original) =>
        function (callback, ...rest) {
          if (!isOurs()) return original.call(this, callback, ...rest);
          const counted = (...args) => {
            ticks++;
            if (start !== 'setInterval') pending.delete(id);
            callback(...args);
          };
          const id = original.call(this, counted, ...rest);
          pending.add(id);
          return id;
        },
    );
    after(owner, cancel, (_, [id]) => pending.delete(id));
  }

  for (const { name, prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
    const observing = account(name);
    after(prototype, 'observe', (observer) => isOurs() && observing.add(observer));
    after(prototype, 'disconnect', (observer) => observing.delete(observer));
  }

  for (const [name, close] of Object.entries({
    Worker: 'terminate',
    WebSocket: 'close',
    EventSource: 'close',
    BroadcastChannel: 'close',
  })) {
    const open = account(name);
    after(window[name].prototype, close, (made) => open.delete(made));
    wrap(window, name, (original) => {
      function construct(_, args) {
        const made = new original(...args);
        if (isOurs()) open.add(made);
        return made;
      }
      return new Proxy(original, { construct });
    });
  }

  const addresses = account('object URL');
  after(URL, 'createObjectURL', (_, __, address) => isOurs() && addresses.add(address));
  after(URL, 'revokeObjectURL', (_, [address]) => addresses.delete(address));

  // A listener on a component's own element goes with it; these targets stay.
  const lasts = (target) =>
    [window, document, document.documentElement, document.body, visualViewport].includes(target) ||
    target instanceof MediaQueryList;
  let listeners = [];
  const keyOf = (target, [type, listener, options]) => [
    target,
    type,
    listener,
    !!(typeof options === 'object' ? options?.capture : options),
  ];
  function forget(key) {
    listeners = listeners.filter((other) => key.some((part, index) => part !== other[index]));
  }
  // Vitest gives the window methods of its own.
  for (const owner of [EventTarget.prototype, window]) {
    after(owner, 'addEventListener', (target, args) => {
      if (!lasts(target) || !isOurs()) return;
      const key = keyOf(target, args);
      listeners.push(key);
      args[2]?.signal?.addEventListener('abort', () => forget(key));
    });
    after(owner, 'removeEventListener', (target, args) => forget(keyOf(target, args)));
  }
  lists.push(() => listeners.map(([, type]) => `${type} listener`));

  return {
    ticks: () => ticks,
    held: () => [...new Set(lists.flatMap((list) => list()))],
  };
}
