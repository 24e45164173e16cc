import type { RollImageOptions, RollType } from 'limner/rolls';
import { componentSnippets } from '../../../parts/component-snippets.js';
import type { Sample } from '../../../parts/samples.js';
import {
  commandLine,
  jsxAttributes,
  literal,
  objectLiteral,
  type Snippets,
  vueAttributes,
} from '../../../parts/snippets.js';

export function rollSnippets(
  { name, alt }: Pick<Sample, 'name' | 'alt'>,
  rolls: RollType[],
  options: RollImageOptions,
): Snippets {
  const setUp = `const rolls = [\n${rolls.map((roll) => `  ${literal(roll)},\n`).join('')}];`;
  const props = { src: name, alt, ...options };
  // A file has no timing.
  const still = Object.entries(options).filter(([option]) => /^(seed|max)/.test(option));
  return {
    ...componentSnippets({
      name: 'RolledImage',
      setUp,
      jsx: [...jsxAttributes(props), 'rolls={rolls}'],
      vue: [...vueAttributes(props), ':rolls="rolls"'],
    }),
    JavaScript: `import { rollImage } from 'limner/rolls';\n\n${setUp}\n\nrollImage(document.querySelector('img'), ${objectLiteral(options).replace('{', '{\n  rolls,')});\n`,
    CLI: commandLine('rolls', name, 'out/', {
      count: 20,
      rolls: rolls.join() || '[]',
      ...Object.fromEntries(still),
    }),
  };
}
