import { type CSSProperties, type HTMLAttributes, useState } from 'react';

interface Drag {
  from: number;
  startY: number;
  /** From one row's top to the next's, in px. */
  pitch: number;
  offset: number;
}

interface RowDrag {
  /** The index of the row that is held. */
  held: number | undefined;
  /** For a row's handle, which is a child of the row. */
  handleProps: (index: number) => HTMLAttributes<HTMLElement>;
  rowStyle: (index: number) => CSSProperties | undefined;
}

/** Reorders `count` rows of one height, by a mouse, a finger or a pen. Nothing changes until the row is let go. */
export function useRowDrag(count: number, onMove: (from: number, to: number) => void): RowDrag {
  const [drag, setDrag] = useState<Drag>();
  const targetOf = ({ from, offset, pitch }: Drag): number => from + Math.round(offset / pitch);

  function offsetAt({ from, startY, pitch }: Drag, y: number): number {
    return Math.max(-from * pitch, Math.min((count - 1 - from) * pitch, y - startY));
  }

  return {
    held: drag?.from,
    handleProps: (from) => ({
      onPointerDown({ button, currentTarget, pageY, pointerId }) {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        setDrag({
          from,
          startY: pageY,
          pitch: currentTarget.parentElement?.offsetHeight ?? 1,
          offset: 0,
        });
      },
      onPointerMove: ({ pageY }) =>
        setDrag((last) => last && { ...last, offset: offsetAt(last, pageY) }),
      onPointerUp({ pageY }) {
        const to = drag && targetOf({ ...drag, offset: offsetAt(drag, pageY) });
        if (to !== undefined && to !== from) onMove(from, to);
        setDrag(undefined);
      },
      onLostPointerCapture: () => setDrag(undefined),
      onKeyUp: ({ key }) => key === 'Escape' && setDrag(undefined),
    }),
    rowStyle(index) {
      if (!drag) return undefined;
      const { from, offset, pitch } = drag;
      const to = targetOf(drag);
      const isPassed = index >= Math.min(from, to) && index <= Math.max(from, to);
      const shift = index === from ? offset : isPassed ? Math.sign(from - to) * pitch : 0;
      return { translate: `0 ${shift}px` };
    },
  };
}
