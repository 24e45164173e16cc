import { element, type ElementNode } from '../../../svg/element-tree.js';
import { rounded, toPixels } from '../../../svg/geometry/units.js';
import type { Cascade } from './cascade.js';
import { EditableElement } from './editable-element.js';

interface Word {
  /** With the space that follows it, if one does. */
  text: string;
  style: string;
}

/** What the HTML of a label comes to, without a browser to lay it out. */
interface Label {
  lines: Word[][];
  fontSize: number;
  align: string;
  background?: string;
}

const BLOCK = /^(div|p|li|h[1-6]|br|pre|blockquote)$/;
const TEXT_STYLE = /^(color$|font|text-decoration$|letter-spacing$)/;
const STYLE_OF_TAG: [RegExp, string][] = [
  [/^(b|strong|h[1-6])$/, 'font-weight:bold'],
  [/^(i|em)$/, 'font-style:italic'],
  [/^u$/, 'text-decoration:underline'],
  [/^(code|pre)$/, 'font-family:monospace'],
];

// These are shares of the font's size.
const LINE_HEIGHT = { least: 1.15, most: 1.5 };
const BASELINE_BELOW_MIDDLE = 0.35;
const MEAN_LETTER_WIDTH = 0.5;

function readLabel(box: EditableElement, cascade: Cascade): Label {
  const label: Label = { lines: [[]], fontSize: 16, align: 'left' };

  function noteLayout(node: EditableElement): void {
    const value = (property: string): string => cascade.declaredOn(node).get(property)?.value ?? '';
    const size = /[\d.]{1,9}p[xt]/.exec(value('font-size') || value('font'))?.[0];
    label.fontSize = toPixels(size) || label.fontSize;
    label.align = value('text-align') || label.align;
  }

  function visit(node: EditableElement, outer: string[]): void {
    noteLayout(node);
    const computed = cascade.styleOf(node);
    if (computed('display') === 'none' && cascade.declaredOn(node).has('display')) return;
    if (computed('background-color') !== 'none') label.background = computed('background-color');
    const style = [
      ...outer,
      ...STYLE_OF_TAG.flatMap(([tags, css]) => (tags.test(node.localName) ? css : [])),
      ...[...cascade.declaredOn(node).keys()]
        .filter((property) => TEXT_STYLE.test(property))
        .map((property) => `${property}:${computed(property)}`),
    ];
    if (BLOCK.test(node.localName)) label.lines.push([]);
    for (const child of node.childNodes) {
      if (child instanceof EditableElement) visit(child, style);
      else
        for (const text of child.textContent.replace(/\s+/g, ' ').split(/(?<= )/))
          label.lines[label.lines.length - 1].push({ text, style: style.join(';') });
    }
    if (BLOCK.test(node.localName)) label.lines.push([]);
  }

  const ancestors: EditableElement[] = [];
  for (let node = box.parentElement; node; node = node.parentElement) ancestors.unshift(node);
  ancestors.forEach(noteLayout);
  visit(box, []);
  label.lines = label.lines.filter((words) => words.some(({ text }) => text.trim()));
  return label;
}

/** Breaks lines that are too long, for as long as the box has `spare` rows. */
function wrapped(lines: Word[][], lettersPerLine: number, spare: number): Word[][] {
  let left = spare;
  return lines.flatMap((words) => {
    const rows: Word[][] = [[]];
    let letters = 0;
    for (const word of words) {
      if (letters && letters + word.text.trimEnd().length > lettersPerLine && left-- > 0) {
        rows.push([]);
        letters = 0;
      }
      rows[rows.length - 1].push(word);
      letters += word.text.length;
    }
    return rows;
  });
}

function asText(box: EditableElement, cascade: Cascade): ElementNode[] {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(
    (name) => toPixels(box.getAttribute(name)) || 0,
  );
  const { lines, fontSize, align, background } = readLabel(box, cascade);
  if (!lines.length || !width) return [];
  const spare = Math.round(height / (LINE_HEIGHT.most * fontSize)) - lines.length;
  const rows = wrapped(lines, width / (MEAN_LETTER_WIDTH * fontSize), spare);
  const isCentred = align === 'center';
  // Diagrams centre a label in a box that just fits it.
  const pitch = isCentred
    ? Math.min(height / rows.length, LINE_HEIGHT.most * fontSize)
    : LINE_HEIGHT.least * fontSize;
  const texts = rows.map((words, row) =>
    element(
      'text',
      {
        x: rounded(isCentred ? x + width / 2 : x),
        y: rounded(y + (row + 0.5) * pitch + BASELINE_BELOW_MIDDLE * fontSize),
        'xml:space': 'preserve',
        style: `text-anchor:${isCentred ? 'middle' : 'start'};stroke:none;fill-opacity:1`,
      },
      words.map(({ text, style }, index) =>
        element('tspan', { style: `${style};fill:currentColor` }, [
          index === words.length - 1 ? text.trimEnd() : text,
        ]),
      ),
    ),
  );
  const backdrop = { x, y, width, height, style: `fill:${background};stroke:none` };
  return background ? [element('rect', backdrop), ...texts] : texts;
}

/**
 * Only a browser shows a `foreignObject`. Each becomes a group that holds the file's own fallback,
 * as draw.io writes one, or else its words as SVG text. Call what this returns to make the change.
 */
export function planPlainLabels(root: EditableElement, cascade: Cascade): () => void {
  const labels = root
    .all()
    .filter((node) => node.localName === 'foreignObject' && node.childNodes.length)
    .map((box) => {
      const siblings = box.parentElement?.localName === 'switch' ? box.parentElement.children : [];
      const fallback = siblings.at(siblings.indexOf(box) + 1);
      return { box, fallback, text: fallback ? [] : asText(box, cascade) };
    });
  return () => {
    for (const { box, fallback, text } of labels) {
      box.attrs.delete('requiredExtensions');
      box.become('g', fallback ? [fallback.toNode()] : text);
    }
  };
}
