import type { Controller } from '../../../core/controller.js';
import { applyOptions, type Given } from '../../../core/options.js';
import type { ElementNode } from '../../../svg/element-tree.js';
import { toDOM } from '../../../svg/to-dom.js';
import { checkParent } from '../mount.js';
import { redraw } from '../redraw.js';
import { type FlowProgressOptions, flowRules, trackerOptions } from './options.js';
import { type FlowState, hasEnded } from './reply.js';
import { trackFlow } from './track-flow.js';
import { flowView } from './view.js';
import { wireFlow } from './wire.js';

export interface FlowProgressController extends Controller<FlowState, FlowProgressOptions> {
  /** Puts a result away, and calls `onFinish`. It does nothing until the job has ended. */
  dismiss(): void;
}

/** Follows a long job on a server, and shows it at the end of `parent`. */
export function flowProgress(
  parent: Element,
  initial: Given<FlowProgressOptions>,
): FlowProgressController {
  checkParent(parent);
  let options = applyOptions('progress', flowRules, initial);
  const tracker = trackFlow(trackerOptions(options));
  let shown: { root: HTMLElement; view: ElementNode } | undefined;
  let wiring: { isOver: boolean; undo: () => void } | undefined;
  let isDestroyed = false;

  function show(view: ElementNode | undefined): void {
    const isOver = hasEnded(tracker.get());
    const isNewRoot = shown?.view.tag !== view?.tag;
    if (isNewRoot || wiring?.isOver !== isOver) {
      wiring?.undo();
      wiring = undefined;
    }
    if (isNewRoot) {
      shown?.root.remove();
      shown = view && { view, root: parent.appendChild(toDOM<HTMLElement>(view, 'html')) };
    } else if (shown && view) {
      redraw(shown.root, shown.view, view);
      shown.view = view;
    }
    if (shown) wiring ??= { isOver, undo: wireFlow(shown.root, tracker.dismiss) };
  }

  const render = (): void => show(flowView(tracker.get(), options));
  render();
  tracker.subscribe(render);

  return {
    ...tracker,
    setOptions(changes) {
      if (isDestroyed) return;
      const next = applyOptions('progress', flowRules, changes, options);
      // Throws on a wrong label, before anything has changed.
      flowView(tracker.get(), next);
      options = next;
      tracker.setOptions(trackerOptions(next));
      render();
    },
    destroy() {
      isDestroyed = true;
      tracker.destroy();
      show(undefined);
    },
  };
}
