import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react';

interface DialogProps {
  title: string;
  children: ReactNode;
  /** The buttons after Cancel. */
  actions: ReactNode;
  problem?: string;
  onSubmit?: (fields: Record<string, string>) => void;
  onCancel: () => void;
}

/** A modal form, open for as long as it is mounted. */
export function Dialog({
  title,
  children,
  actions,
  problem,
  onSubmit,
  onCancel,
}: DialogProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  // Closed before it leaves the page, so that the browser gives the focus back.
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector('input')?.select();
    return () => dialog?.close();
  }, []);

  return (
    <dialog ref={ref} className="dialog" aria-labelledby={id} onCancel={onCancel}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          onSubmit?.(
            Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>,
          );
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <p className="problem" role="alert">
          {problem}
        </p>
        <div className="row">
          <button type="button" className="button quiet" onClick={onCancel}>
            Cancel
          </button>
          {actions}
        </div>
      </form>
    </dialog>
  );
}

export function NameField({ value }: { value: string }): ReactElement {
  return (
    <label className="entry">
      Name
      <input name="name" defaultValue={value} required autoComplete="off" spellCheck={false} />
    </label>
  );
}
