import { useEffect, useRef, useState } from 'react';

export interface Source {
  name: string;
  alt: string;
  src: string | File | MediaStream;
}

interface SourceControls {
  own: Source | undefined;
  choose: (source: Source | undefined) => void;
  /** Rejects if the camera is refused. */
  startCamera: () => Promise<void>;
}

function stopTracks(stream: MediaStream): void {
  for (const track of stream.getTracks()) track.stop();
}

/** The user's own file or camera, which no URL can hold. The camera is on only for as long as it is the source. */
export function useSource(): SourceControls {
  const [source, setSource] = useState<Source>();
  /** Counts choices, so that a camera that is granted late does not undo a later one. */
  const choices = useRef(0);

  useEffect(() => {
    const src = source?.src;
    return () => {
      if (src instanceof MediaStream) stopTracks(src);
    };
  }, [source]);
  useEffect(() => () => void choices.current++, []);

  function choose(next: Source | undefined): void {
    choices.current++;
    setSource(next);
  }

  async function startCamera(): Promise<void> {
    const asked = ++choices.current;
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { width: 1280, height: 720 },
    });
    if (asked === choices.current)
      choose({ name: 'camera', alt: 'The view from your camera', src: stream });
    else stopTracks(stream);
  }

  return { own: source, choose, startCamera };
}
