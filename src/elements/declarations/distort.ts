import { distort } from '../../effects/distort/distort.js';
import { type DistortOptions, rules } from '../../effects/distort/options.js';
import { declareElement } from '../run.js';

export const code = declareElement<DistortOptions>({
  name: 'distort',
  rules,
  methods: ['refreshSeed'],
  start({ element }, initial) {
    let options = initial;
    let tree = element.getRootNode();
    let controller = distort(element, options);
    return {
      get controller() {
        return controller;
      },
      setOptions(changes) {
        controller.setOptions(changes);
        options = { ...options, ...changes };
      },
      // A filter is found only from within its own tree.
      refresh() {
        if (tree === element.getRootNode()) return;
        tree = element.getRootNode();
        controller.destroy();
        controller = distort(element, options);
      },
      destroy: () => controller.destroy(),
    };
  },
});
