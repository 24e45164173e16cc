import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importSVG, LimnerError, svg, toMarkup } from '../index.js';

const wrap = (body, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg"${attributes}>${body}</svg>`;
const clean = (source) => toMarkup(importSVG(source, { scope: 's' }));
const bodyOf = (source) => importSVG(source, { scope: 's' }).children.map(toMarkup).join('');

describe('files as editors save them', () => {
  const plain = wrap('<text x="1">Café – 5 €</text>');
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${plain}`;
  const windows1252 = (text) =>
    Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1');

  test.each([
    ['UTF-8', Buffer.from(plain)],
    ['a byte-order mark', Buffer.from(`\ufeff${plain}`)],
    ['a byte-order mark in a string', `\ufeff${plain}`],
    ['UTF-16', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['big-endian UTF-16 with no mark', Buffer.from(plain, 'utf16le').swap16()],
    ['UTF-8 that says it is UTF-16', Buffer.from(declared('utf-16'))],
    ['Latin-1', windows1252(declared('ISO-8859-1'))],
    ['Latin-1 that does not say so', windows1252(plain)],
    ['blank lines and comments round it', `\n\n${declared('utf-8')}\n<!-- <b> -->\n`],
    ['no namespace', plain.replace(/ xmlns=".*?"/, '')],
    [
      'a prefix for SVG',
      '<s:svg xmlns:s="http://www.w3.org/2000/svg"><s:text x="1">Caf&#233; &#x2013; <![CDATA[5]]> €</s:text></s:svg>',
    ],
    [
      "Illustrator's entities",
      `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
        <!-- it's ] here --> <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY e 'é'> <!ENTITY cafe "Caf&e;"> <!ATTLIST svg a CDATA "]>">
      ]><svg xmlns="&ns_svg;" xmlns:i="urn:ai" i:viewOrigin="0"><text x="1">&cafe; – 5 €</text><i:pgf>AAAA</i:pgf></svg>`,
    ],
    [
      "Inkscape's namespaces",
      wrap(
        '<sodipodi:namedview/><metadata><rdf:RDF/></metadata><text x="1" inkscape:label="a">Café – 5 €</text>',
        ' xmlns:sodipodi="urn:a" xmlns:inkscape="urn:b"',
      ),
    ],
  ])('%s', (_, file) => {
    expect(clean(file)).toBe(clean(plain));
  });

  test('xlink:href becomes href, under any prefix', () => {
    expect(
      bodyOf(
        wrap(
          '<use x:href="#Layer%201"/><g id="Layer 1"/>',
          ' xmlns:x="http://www.w3.org/1999/xlink"',
        ),
      ),
    ).toBe('<use href="#s-Layer_w_1"></use><g id="s-Layer_w_1"></g>');
  });

  test('a size in physical units gives a missing viewBox', () => {
    expect(importSVG(wrap('', ' width="1in" height="25.4mm"')).attrs).toMatchObject({
      width: '1in',
      viewBox: '0 0 96 96',
    });
    expect(importSVG(wrap('', ' width="100%"')).attrs.viewBox).toBeUndefined();
  });

  test('an embedded font gets a name of its own', () => {
    const body = bodyOf(
      wrap(
        '<style>@font-face{font-family:"Arial";src:url(data:font/woff2;base64,AAAA) format("woff2")}</style><text font-family="Arial, serif"/>',
      ),
    );
    expect(body).toMatch(
      /font-family:s-Arial;src:url\(data:font\/woff2;base64,AAAA\).*font-family="s-Arial,serif"/,
    );
  });
});

test.each([
  ['<script>alert(1)</script><iframe/><h:g xmlns:h="http://www.w3.org/1999/xhtml"/>', ''],
  ['<g onclick="a()" ONLOAD="a()" data-x="1" tabindex="1"/>', '<g></g>'],
  [
    '<a href="javascript:a()"><path/></a><text><a href="#b">c</a></text>',
    '<g><path></path></g><text><tspan>c</tspan></text>',
  ],
  ['<set attributeName="href" to="javascript:a()"/><animate attributeName="fill"/>', ''],
  [
    '<use href="other.svg#a"/><use href="data:image/svg+xml;base64,AAAA"/>',
    '<use></use><use></use>',
  ],
  [
    '<image href="//example.com/a.png"/><image href="#a"/><image href="data:text/html;base64,AAAA"/>',
    '<image></image>'.repeat(3),
  ],
  [
    '<image href="data:image/png;base64,AA\nAA"/>',
    '<image href="data:image/png;base64,AAAA"></image>',
  ],
  [
    '<g fill="url(a.svg#b)" mask="u\\72l(a)" filter="URL(\'#f\')" cursor="url(a)"/>',
    '<g filter="url(#s-f)"></g>',
  ],
  [
    '<g style="position:fixed;fill:red;mask:image-set(\'a.png\' 1x);background:ur/**/l(a)"/>',
    '<g style="fill:red"></g>',
  ],
  [
    '<style>@import "a.css"; @keyframes spin{to{opacity:0}} a),body,:is(b{fill:red} url(a){fill:red}</style>',
    '<style></style>',
  ],
  ['<title>a<img src="b"/></title>', '<title>a</title>'],
])('%s is made safe', (body, wanted) => {
  expect(bodyOf(wrap(body))).toBe(wanted);
});

test('an external entity is empty', () => {
  expect(
    bodyOf(
      `<!DOCTYPE svg [<!ENTITY a SYSTEM "notes.txt"><!ENTITY % b SYSTEM "more.dtd">%b;]>${wrap('<text>1&a;2</text>')}`,
    ),
  ).toBe('<text>12</text>');
});

test.each([
  ['<svg>\n  <g>\n</svg>', 'line 3, column 1: </svg> where </g> should be'],
  ['<svg>\r\n<g a=1/></svg>', 'line 2, column 4: unexpected "a=1'],
  ['<svg><text>Q&A</text></svg>', 'line 1, column 13: "&" is no known entity'],
  ['<svg a="1" a="2"/>', 'line 1, column 12: a is given twice'],
  ['<svg/><svg/>', 'line 1, column 7: a second root'],
  ['<svg><g>', 'line 1, column 9: the file ends too soon'],
  ['', 'line 1, column 1'],
])('%j is malformed at %s', (markup, message) => {
  expect(() => importSVG(markup)).toThrow(
    expect.objectContaining({ code: 'DAMAGED_IMAGE', message: expect.stringContaining(message) }),
  );
});

test('a stray byte in UTF-8 is refused by its line', () => {
  expect(() =>
    importSVG(Buffer.concat([Buffer.from('<svg>é\n'), Buffer.of(0xe9), Buffer.from('</svg>')])),
  ).toThrow('line 2 has a byte');
});

test('other files are named for what they are', () => {
  expect(() => importSVG('<html/>')).toThrow('its root is <html>');
  expect(() => importSVG(gzipSync('<svg/>'))).toThrow('.svgz');
  expect(() => importSVG(Buffer.from('\x89PNG', 'latin1'))).toThrow('not an SVG');
  expect(() => importSVG('<svg/>', { scope: 'a]' })).toThrow('scope must be');
});

const chain = (length, link) => Array.from({ length }, (_, index) => link(index)).join('');

test.each([
  ['characters', () => wrap(' '.repeat(20e6))],
  ['nested elements', () => '<svg>'.repeat(300)],
  ['elements', () => wrap('<g/>'.repeat(200_000))],
  [
    'characters from entities',
    () =>
      `<!DOCTYPE svg [<!ENTITY e0 "">${chain(6, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(99)}">`)}]><svg>&e6;</svg>`,
  ],
  ['nested entities', () => '<!DOCTYPE svg [<!ENTITY a "&a;">]><svg>&a;</svg>'],
  [
    'elements, counting each <use>',
    () => wrap(chain(40, (n) => `<g id="g${n + 1}"><use href="#g${n}"/><use href="#g${n}"/></g>`)),
  ],
  ['scoped characters', () => wrap(`<style>${'*{}'.repeat(150_000)}</style>`)],
  ['scoped characters', () => wrap(`<g aria-labelledby="${'a '.repeat(1e6)}"/>`)],
  ['scoped characters', () => wrap(`<g fill="${'url(#a)'.repeat(1e5)}"/>`.repeat(5))],
  ['marks of syntax', () => wrap(`<text>${'&#65;'.repeat(1.1e6)}</text>`)],
  ['attributes on one element', () => wrap(`<g ${chain(10_001, (n) => `a${n}="" `)}/>`)],
  ['characters in one class', () => wrap(`<g class="${'a '.repeat(6e5)}"/>`)],
  ['CSS items', () => wrap(`<g style="${'x:1;'.repeat(200_001)}"/>`)],
])('too many %s are refused', (what, make) => {
  expect(() => importSVG(make())).toThrow(
    expect.objectContaining({
      code: 'TOO_LARGE',
      message: expect.stringMatching(`of \\d+ ${what}$`),
    }),
  );
});

test('whatever text a tree holds comes back from its markup', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'<>&"\'; é🌸', ']]>', '&amp;', '<!--'),
    minLength: 1,
  });
  fc.assert(
    fc.property(text, text, (content, name) => {
      const tree = svg.g({ class: name }, svg.text({}, content));
      expect(importSVG(toMarkup(svg.svg({}, tree))).children).toEqual([tree]);
    }),
  );
});

test('a file with pieces added or cut gives a LimnerError, or a tree that is safe and imports again', () => {
  const sample = `<!DOCTYPE svg [<!ENTITY a "b">]>${wrap('<style>#a,.b>g{fill:url(#a);font-family:"x"}@media print{g{opacity:0}}</style><g id="a" style="fill:red"><use href="#a"/><text>&a;</text></g>')}`;
  const piece = fc.constantFrom(
    ...'<>&"\'(){}[];\\',
    '',
    '/*',
    '<script/>',
    ' onload="a"',
    'url(//a)',
    '@import ',
    '&#60;',
    '</style>',
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(sample.length), fc.nat(3), piece), { maxLength: 3 }),
      (edits) => {
        const markup = edits.reduce(
          (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
          sample,
        );
        let tree;
        try {
          tree = importSVG(markup);
        } catch (error) {
          return void expect(error).toBeInstanceOf(LimnerError);
        }
        const written = toMarkup(tree);
        expect(written).not.toMatch(/<script| onload="/);
        for (const { children } of tree.children.filter(({ tag }) => tag === 'style')) {
          expect(children[0].replace(/"[^"]*"|'[^']*'/g, '')).not.toMatch(
            /url\((?!#)|@import|[<\\]/,
          );
        }
        expect(importSVG(written).children).toHaveLength(tree.children.length);
      },
    ),
    { numRuns: 3000 },
  );
});

test('an import can be imported again, and keeps its rules', () => {
  const file = wrap('<style>:root,.a>g{fill:red}</style>');
  expect(clean(toMarkup(importSVG(file)))).toBe(clean(file));
});

const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

test.each([
  [
    '<p onclick="a()" style="color:red;position:fixed">A<br/><a href="javascript:a()">b</a></p>',
    `<p ${XHTML} style="color:red">A<br/><span>b</span></p>`,
  ],
  [
    '<div><script>a()</script><iframe src="a"/><img src="a.png" onerror="a()"/><style>*{}</style>&lt;b></div>',
    `<div ${XHTML}>&lt;b&gt;</div>`,
  ],
  ['<td>a</td>', `<div ${XHTML} style="display:table-cell">a</div>`],
])('the label %s keeps only its text and styling', (label, wanted) => {
  expect(bodyOf(wrap(`<foreignObject>${label}</foreignObject>`))).toBe(
    `<foreignObject>${wanted}</foreignObject>`,
  );
});

describe('a dropped animation leaves its end', () => {
  const FRAMES = '<style>@keyframes a{from{opacity:.1}50%{opacity:.5}to{opacity:.9}}</style>';
  const last = (body) => importSVG(wrap(body)).children.at(-1).attrs;

  test.each([
    ['animation:a 1s forwards', 'opacity:.9!important'],
    ['animation:1s reverse both a', 'opacity:.1!important'],
    ['animation:a 1s 2 alternate both', 'opacity:.1!important'],
    ['animation-name:b,a;animation-fill-mode:forwards', 'opacity:.9!important'],
    ['animation:a 1s', undefined],
    ['animation:a 1s infinite both', undefined],
  ])('%s', (style, wanted) => {
    expect(last(`${FRAMES}<g style="${style}"/>`).style).toBe(wanted);
  });

  test.each([
    ['<animate attributeName="r" values="0;4;9;" dur="1s" fill="freeze"/>', { r: '9' }],
    ['<animate attributeName="r" to="9" dur="1s"/>', { r: '0' }],
    ['<set attributeName="r" to="9" begin="click"/>', { r: '0' }],
    ['<set attributeName="fill" to="red" begin="1s"/>', { r: '0', fill: 'red', style: 'fill:red' }],
    ['<set attributeName="onclick" to="a()"/>', { r: '0' }],
    [
      '<animateTransform attributeName="transform" type="scale" to="2" dur="1s" fill="freeze"/>',
      { r: '0', transform: 'scale(2)' },
    ],
  ])('%s', (animation, wanted) => {
    expect(last(`<circle r="0">${animation}</circle>`)).toEqual(wanted);
  });
});

test.each([
  ['<image href="photo.png"/><image href="photo.png"/>', ['OUTSIDE_REFERENCE', '"photo.png"']],
  ['<style>@import "a.css";</style>', ['OUTSIDE_REFERENCE', '@import']],
  ['<g><animate attributeName="opacity"/></g>', ['ANIMATION', 'SMIL']],
  ['<style>@keyframes a{}.b{animation:a 1s}</style><g class="c b"/>', ['ANIMATION', 'CSS']],
  ['<foreignObject><video/></foreignObject>', ['ELEMENT', '"video"']],
  ['<g style="fill:paint(a)"/>', ['STYLE', 'paint(a)']],
  ['<style>@keyframes a{}.unused{animation:a 1s}</style>'],
  ['<metadata/><a href="page.html" style="cursor:pointer" onclick="a()"/>'],
])('%s warns of %j', (body, ...wanted) => {
  const warnings = [];
  importSVG(wrap(body), { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual(
    wanted.map(([code, words]) => ({ code, message: expect.stringContaining(words) })),
  );
});
