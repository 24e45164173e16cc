import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../parts/messages.js';
import { copiesOf, type Source } from './source-copies.js';

export interface OwnSource {
  own: Source | undefined;
  /** Why the last file or the camera did not open. */
  problem: string | undefined;
  /** Resolves to whether it opened. One that is no picture leaves the last in place. */
  openFile: (file: File) => Promise<boolean>;
  startCamera: () => Promise<boolean>;
  close: () => void;
}

function stopCamera(source: Source | undefined): void {
  if (source?.src instanceof MediaStream) for (const track of source.src.getTracks()) track.stop();
}

/** The user's own file or camera, which no URL can hold. The camera is on only for as long as it is the source. */
export function useOwnSource(): OwnSource {
  const [own, setOwn] = useState<Source>();
  const [problem, setProblem] = useState<string>();
  /** Counts choices, so that one that opens late does not undo a later one. */
  const choices = useRef(0);

  useEffect(() => () => stopCamera(own), [own]);
  useEffect(() => () => void choices.current++, []);

  async function choose(failure: string, open: () => Promise<Source>): Promise<boolean> {
    const asked = ++choices.current;
    setProblem(undefined);
    try {
      const source = await open();
      (asked === choices.current ? setOwn : stopCamera)(source);
      return asked === choices.current;
    } catch (error) {
      if (asked === choices.current) setProblem(`${failure}. ${messageOf(error)}`);
      return false;
    }
  }

  return {
    own,
    problem,
    openFile: (file) =>
      choose(`${file.name} did not open`, async () => {
        await copiesOf(file);
        return { name: file.name, alt: 'Your picture', src: file };
      }),
    startCamera: () =>
      choose('The camera did not start', async () => ({
        name: 'camera',
        alt: 'The view from your camera',
        src: await navigator.mediaDevices.getUserMedia({ video: { width: 1280, height: 720 } }),
      })),
    close() {
      choices.current++;
      setOwn(undefined);
      setProblem(undefined);
    },
  };
}
