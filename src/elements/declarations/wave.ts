import { functionRule, type Rule } from '../../core/options.js';
import { rules } from '../../motion/wave/options.js';
import {
  colorsRule,
  overlayView,
  startWave,
  waveMotionNames,
  type WaveOverlayOptions,
} from '../../motion/wave/overlay.js';
import { toDOM } from '../../svg/to-dom.js';
import { declareElement } from '../run.js';

type Options = WaveOverlayOptions & { onOpenChange?: (open: boolean) => void };

const motionRules = waveMotionNames.map((name): [string, Rule] => [name, rules[name]]);

export const code = declareElement<Options>({
  name: 'wave',
  rules: {
    ...Object.fromEntries(motionRules),
    open: rules.isOpened,
    colors: colorsRule,
    onOpenChange: functionRule,
  },
  methods: ['toggle', 'transition'],
  start({ element, root, set }, { open, colors, onOpenChange, ...motion }) {
    const svg = toDOM(overlayView(colors, open));
    // It is the element that covers the window, so that a page can place it otherwise.
    svg.style.cssText = 'display:block;width:100%;height:100%';
    root.replaceChildren(svg);
    const wave = startWave(svg, { ...motion, isOpened: open });
    // As on a `details`, the attribute and the property both say how things stand.
    function reflect(): void {
      const { isOpened } = wave;
      element.toggleAttribute('open', isOpened);
      set('open', isOpened);
    }
    wave.watchOpened((isOpened) => {
      reflect();
      onOpenChange?.(isOpened);
    });
    return {
      controller: wave,
      setOptions(changes) {
        const { open: isOpened, colors: layers, ...rest } = changes;
        if ('colors' in changes) svg.replaceChildren(...toDOM(overlayView(layers)).children);
        wave.setOptions({ ...rest, ...('open' in changes && { isOpened }) });
        if ('open' in changes) reflect();
      },
      destroy: () => wave.destroy(),
    };
  },
});
