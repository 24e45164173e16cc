/**
 * Makes the markup of `flowView` work: its button, and for a modal, opening and focus. Run it
 * again when the job ends, which reopens a modal that was put aside. Returns a function that undoes it.
 */
export function wireFlow(root: HTMLElement, dismiss: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const dialog =
    root.localName === 'dialog' && root.isConnected ? (root as HTMLDialogElement) : null;
  const opener = root.ownerDocument.activeElement as HTMLElement | null;

  root.addEventListener(
    'click',
    ({ target }) => (target as Element).closest('.limner-flow-dismiss') && dismiss(),
    { signal },
  );
  // Escape dismisses a result. While the job runs, it only closes the dialog.
  dialog?.addEventListener('cancel', dismiss, { signal });
  dialog?.showModal();

  return () => {
    listening.abort();
    if (!dialog?.open) return;
    dialog.close();
    // A dialog that has already left the page does not hand focus back.
    opener?.focus();
  };
}
