import { componentSnippets } from '../../parts/component-snippets.js';
import { elementSnippet, escapeText } from '../../parts/element-snippet.js';
import {
  commandLine,
  jsxAttributes,
  literal,
  objectLiteral,
  shellWord,
  type Snippets,
  vueAttributes,
} from '../../parts/snippets.js';
import type { Writing } from './settings.js';

export function handwritingSnippets(font: string, { text, ...look }: Writing): Snippets {
  const { durationMs, delayMs, loop } = look;
  // In a page, all else comes from the page's own CSS.
  const timing = Object.fromEntries(
    Object.entries({ durationMs, delayMs, loop }).filter(([, value]) => value !== undefined),
  );
  const usage = {
    name: 'Handwriting',
    setUp: `const text = ${literal(text)};`,
    jsx: ['as="h1"', ...jsxAttributes(timing)],
    vue: ['as="h1"', ...vueAttributes(timing)],
  };
  return {
    JavaScript: `import { handwrite } from 'limner/handwriting';\n\nconst heading = document.querySelector('h1');\nheading.textContent = ${literal(text)};\n\n// It writes the element's own text, in the font and colour that your CSS gives it.\nhandwrite(heading, ${objectLiteral(timing)});\n`,
    React: componentSnippets({ ...usage, content: '{text}' }).React,
    Vue: componentSnippets({ ...usage, content: '{{ text }}' }).Vue,
    HTML: elementSnippet('handwriting', timing, { content: [escapeText(text)] }),
    // A word that starts with a dash would be taken for a flag.
    CLI: commandLine(`write ${shellWord(text.replace(/^-/, ' -'))}`, undefined, 'handwriting.svg', {
      font,
      ...look,
    }),
  };
}
