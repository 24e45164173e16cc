import { useEventListener } from 'limner/react';
import { useState } from 'react';

/** Takes a file that is dropped or pasted anywhere on the page. Returns whether one is being dragged over it. */
export function useFileDrop(onFile: (file: File) => void): boolean {
  const [dragging, setDragging] = useState(false);

  function take(event: Event, data: DataTransfer | null): void {
    const file = data?.files[0];
    setDragging(false);
    if (!file) return;
    event.preventDefault();
    onFile(file);
  }

  useEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setDragging(true);
  });
  // Leaving the window is the one `dragleave` that enters no other element.
  useEventListener('dragleave', (event) => event.relatedTarget ?? setDragging(false));
  useEventListener('drop', (event) => take(event, event.dataTransfer));
  useEventListener('paste', (event) => take(event, event.clipboardData));

  return dragging;
}
