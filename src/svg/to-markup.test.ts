import { expect, test } from 'vitest';
import { element } from './element-tree.js';
import { toMarkup } from './to-markup.js';

test('text and attribute values stay text', () => {
  const node = element('text', { id: '"><a>', x: 0, y: undefined }, [
    '<&>\x1b\n\ud800',
    element('g'),
  ]);
  expect(toMarkup(node)).toBe(
    '<text id="&quot;&gt;&lt;a&gt;" x="0">&lt;&amp;&gt;␛\n\ufffd<g></g></text>',
  );
});
