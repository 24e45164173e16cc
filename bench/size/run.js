import { bundleSize } from '../../scripts/bundle-size.js';
import { importCode, sizeBudgets } from '../../scripts/size-budgets.js';
import { report } from '../harness.js';

for (const budget of sizeBudgets) {
  const bytes = await bundleSize(importCode(budget), budget.firstLoad);
  report(
    `${budget.name} from ${budget.from}`,
    `${(bytes / 1000).toFixed(2)} kB`,
    `${budget.ceiling / 1000} kB`,
    bytes <= budget.ceiling,
  );
}
