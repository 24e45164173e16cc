import { useEffect, useState } from 'react';
import type { Sample } from '../../parts/samples.js';

interface OwnPhoto {
  own: (Sample & { file: File }) | undefined;
  notice: string | undefined;
  open: (file: File) => void;
  close: () => void;
}

/** The user's own file, which no URL can hold. One that is no picture leaves the last in place. */
export function useOwnPhoto(): OwnPhoto {
  const [own, setOwn] = useState<OwnPhoto['own']>();
  const [notice, setNotice] = useState<string>();
  useEffect(() => () => own && URL.revokeObjectURL(own.src), [own]);

  function open(file: File): void {
    const src = URL.createObjectURL(file);
    setNotice(undefined);
    Object.assign(new Image(), { src })
      .decode()
      .then(
        () => setOwn({ name: file.name, alt: 'Your picture', src, file }),
        () => {
          URL.revokeObjectURL(src);
          setNotice(`${file.name} is not a picture that this browser can show`);
        },
      );
  }

  return { own, notice, open, close: () => setOwn(undefined) };
}
