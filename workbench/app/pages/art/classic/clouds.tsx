import { Clouds } from 'limner/react';
import { cloudsSchema } from 'limner/schema';
import { componentSnippets } from '../../../parts/component-snippets.js';
import { elementSnippet } from '../../../parts/element-snippet.js';
import {
  commandLine,
  jsxAttributes,
  objectLiteral,
  vueAttributes,
} from '../../../parts/snippets.js';
import type { Classic } from './classic.js';

export const clouds: Classic = {
  spec: { fields: cloudsSchema, base: { seed: 1 } },
  schema: cloudsSchema,
  hasSource: false,
  formats: ['webp', 'jpg', 'png', 'svg'],
  Preview: ({ options }) => <Clouds {...options} className="art-stage" />,
  snippets: (_, options) => ({
    ...componentSnippets({
      name: 'Clouds',
      jsx: [...jsxAttributes(options), 'style={{ height: 400 }}'],
      vue: [...vueAttributes(options), 'style="height: 400px"'],
    }),
    JavaScript: `import { clouds } from 'limner/clouds';\n\nclouds(document.querySelector('.sky'), ${objectLiteral(options)});\n`,
    HTML: elementSnippet('clouds', { ...options, style: 'height: 400px' }),
    CLI: commandLine('clouds', undefined, 'sky.png', options),
  }),
};
