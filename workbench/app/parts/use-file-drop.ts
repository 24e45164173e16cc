import { useEffect, useEffectEvent, useState } from 'react';

/** Takes a file that is dropped or pasted anywhere on the page. Returns whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const take = useEffectEvent((event: Event, data: DataTransfer | null) => {
    const file = data?.files[0];
    setDragging(false);
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    function over(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    }
    addEventListener('dragover', over, options);
    // Leaving the window is the one `dragleave` that enters no other element.
    addEventListener('dragleave', (event) => event.relatedTarget ?? setDragging(false), options);
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    addEventListener('paste', (event) => take(event, event.clipboardData), options);
    return () => listening.abort();
  }, []);

  return dragging;
}
