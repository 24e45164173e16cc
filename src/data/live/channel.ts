import { invalid } from '../../core/errors.js';
import { type BrowserReadable, createBrowserStore } from '../browser-store.js';

export type ChannelName = string | { name: string };

export interface ChannelState<Data> {
  isSupported: boolean;
  channel: BroadcastChannel | undefined;
  data: Data | undefined;
  /** How many messages have come, so that one which repeats the last is still a change. */
  received: number;
  /** Why the last message could not be posted or read. */
  error: Error | Event | null;
  isClosed: boolean;
}

export interface ChannelActions<Posted> {
  post(data: Posted): void;
  close(): void;
}

export function nameOf(channel: ChannelName): string {
  const name = typeof channel === 'string' ? channel : channel?.name;
  if (typeof name !== 'string') throw invalid('live', 'name', 'a string', name);
  return name;
}

/** Messages between the tabs of one origin. The channel is open while it has a subscriber. */
export function createBroadcastChannel<Data = unknown, Posted = Data>(
  options: ChannelName,
): BrowserReadable<ChannelState<Data>> & ChannelActions<Posted> {
  const name = nameOf(options);
  const store = createBrowserStore<ChannelState<Data>>(
    {
      isSupported: false,
      channel: undefined,
      data: undefined,
      received: 0,
      error: null,
      isClosed: false,
    },
    () => store.update({ isSupported: typeof BroadcastChannel !== 'undefined' }),
    () => {
      if (store.get().isSupported) {
        const channel = new BroadcastChannel(name);
        channel.onmessage = ({ data }: MessageEvent<Data>) =>
          store.update({ data, received: store.get().received + 1 });
        channel.onmessageerror = (error) => store.update({ error });
        store.update({ channel, isClosed: false });
      }
      return close;
    },
  );

  function close(): void {
    store.get().channel?.close();
    store.update({ isClosed: true });
  }

  return {
    ...store.readable,
    close,
    post(data) {
      try {
        store.get().channel?.postMessage(data);
        store.update({ error: null });
      } catch (error) {
        store.update({ error: error as Error });
      }
    },
  };
}
