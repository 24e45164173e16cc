import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markMatches } from './marks.js';
import { createSearch } from './search.js';

const find = (labels, text) =>
  createSearch(labels.map((label) => ({ label })))
    .find(text)
    .map(({ label }) => label);

test('ranks exact, prefix, word, inner and typo matches, and the shorter first', () => {
  const ranked = [
    'York',
    'Yorkton',
    'Yorkshire',
    'New York',
    'Newyork',
    'Cork',
    'Yokrshire',
    'Old Yurk',
  ];
  expect(find([...ranked.toReversed(), 'Paris'], 'york')).toEqual(ranked);
});

test('ranks however many match', () => {
  const labels = [...Array.from({ length: 50_000 }, (_, at) => `Port San ${at}`), 'Santos', 'San'];
  const found = find(labels, 'san');
  expect([found.length, ...found.slice(0, 3)]).toEqual([50_002, 'San', 'Santos', 'Port San 0']);
});

test.each([
  ['sao paulo', 'São Paulo', ['São Paulo']],
  ['sao', 'Sa\u0303o Paulo', ['Sa\u0303o']],
  ['paulo sao', 'São Paulo', ['São', 'Paulo']],
  ['saopaulo', 'São Paulo', ['São Paulo']],
  ['lodz', 'Łódź', ['Łódź']],
  ['giess', 'Gießen', ['Gieß']],
  ['ISTANBUL', 'İstanbul', ['İstanbul']],
  ['st johns', ' St. John’s', ['St. John’s']],
  ['моксва', 'Москва', ['Москва']],
  ['ΑΘΗΝΑ', 'Αθήνα', ['Αθήνα']],
  ['京', '東京都', ['京']],
  ['서우', '서울', ['서울']],
  ['قاهرة', 'القَاهِرَة', ['قَاهِرَة']],
  ['दिल्ली', 'नई दिल्ली', ['दिल्ली']],
  ['ليبيا', 'لیبیا', ['لیبیا']],
  ['كركوك', 'کرکوک', ['کرکوک']],
  ['اسكندريه', 'الإسكندرية', ['إسكندرية']],
  ['مصر', 'مـــصـــر', ['مـــصـــر']],
  ['12', 'منطقه ۱۲', ['۱۲']],
  ['میخ', 'می\u200cخواهم', ['می\u200cخ']],
  ['とうきょう', 'トウキョウ', ['トウキョウ']],
  ['ｷﾞﾌ', 'ぎふ', ['ぎふ']],
  ['שלם', 'שלמה', ['שלמ']],
  ['फिज', 'फ़िज़ी', ['फ़िज़ी']],
  ['usa', 'U.S.A.', ['U.S.A']],
  ['u s a', 'U.S.A.', ['U.S.A']],
  ['U.S.A.', 'USA', ['USA']],
  ['jrr', 'J. R. R. Tolkien', ['J. R. R']],
  ['koeln muelheim', 'Köln-Mülheim', ['Köln-Mülheim']],
  ['koln mulheim', 'Köln-Mülheim', ['Köln-Mülheim']],
  ['Tönisvörde', 'Toenisvoerde', ['Toenisvoerde']],
  ['c++', 'C++ (a language)', ['C++']],
  ['(', 'A (b)', []],
])('%s finds and marks %s', (text, label, marked) => {
  expect(find(['Other', label], text)).toEqual([label]);
  expect(markMatches(label, text).flatMap((part) => (part.matched ? [part.text] : []))).toEqual(
    marked,
  );
});

test('any one typo is forgiven', () => {
  fc.assert(
    fc.property(
      fc.stringMatching(/^[a-f]{4,12}$/),
      fc.nat(),
      fc.constantFrom(...'abz'),
      (label, place, letter) => {
        const at = place % (label.length - 1);
        const [head, first, second, tail] = [
          label.slice(0, at),
          label[at],
          label[at + 1],
          label.slice(at + 2),
        ];
        for (const middle of [
          second,
          letter + second,
          letter + first + second,
          second + first,
          first + letter,
        ]) {
          expect(find([label], head + middle + tail)).toEqual([label]);
        }
      },
    ),
  );
});

test('the parts of a label always make up that label', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'aß ΣΐİﬁŒ´-.üÅ\u0308\u0301\u00ad😀서ガﾞ') }),
  );
  fc.assert(
    fc.property(text, text, text, (before, query, after) => {
      const label = before + query + after;
      expect(
        markMatches(label, query)
          .map((part) => part.text)
          .join(''),
      ).toBe(label);
    }),
    { numRuns: 2000 },
  );
});

test('empty text gives every option but no heading, and wrong input is named', () => {
  expect(
    createSearch([{ kind: 'label', label: 'H' }, { label: 'Bb' }, { label: 'A' }]).find(' '),
  ).toEqual([{ label: 'Bb' }, { label: 'A' }]);
  expect(() => createSearch([{ label: 3 }])).toThrow('options[0].label must be a string, got 3');
  expect(() => createSearch([]).find(null)).toThrow('text must be a string, got null');
});
