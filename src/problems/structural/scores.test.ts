import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areChunkTags } from '../../data/structured/chunk-tags.ts';
import { chunksOf } from './scores.ts';

test.each([
  ['I-A I-A B-A O I-B I-A', 'A 0 2,A 2 3,B 4 5,A 5 6'],
  ['B-A E-A E-A I-A S-A I-A', 'A 0 2,A 2 3,A 3 4,A 4 5,A 5 6'],
  ['B-A E-B O L-A', 'A 0 1,B 1 2,A 3 4'],
  ['B I O I B', ' 0 2, 3 4, 4 5'],
  ['B-WORK-OF-ART I-WORK-OF-ART I-ART', 'WORK-OF-ART 0 2,ART 2 3'],
  ['B_A I_A O A-B A-I', 'A 0 2,A 3 5'],
])('the chunks of %s', (tags, chunks) => {
  expect([areChunkTags(tags.split(' ')), chunksOf(tags.split(' ')).join()]).toEqual([true, chunks]);
});

test.each(['NN VB O', 'PER LOC O', 'B M', 'S M L', 'H E C', 'E I', 'b i o', 'O', 'B-NP I-NP X', 'B I U E'])(
  '%s mark no chunks',
  (tags) => expect(areChunkTags(tags.split(' '))).toBe(false),
);

test('every scheme gives back the chunks that it encodes', () => {
  const byPlace = (single, first, inside, last) => (at, length) =>
    length === 1 ? single : at === 0 ? first : at === length - 1 ? last : inside;
  const iob1 = (at, _length, touches) => (at === 0 && touches ? 'B' : 'I');
  const schemes = [iob1, ...['BBII', 'EIIE', 'SBIE', 'UBIL', 'SBME'].map((letters) => byPlace(...letters))];
  const spans = fc.array(fc.tuple(fc.nat(1), fc.integer({ min: 1, max: 4 }), fc.constantFrom('A', 'B')));
  const property = fc.property(spans, fc.constantFrom(...schemes), (list, scheme) => {
    const tags = [];
    const chunks = list.map(([gap, length, type]) => {
      if (gap) tags.push('O');
      const touches = tags.at(-1)?.endsWith(`-${type}`);
      for (let at = 0; at < length; at++) tags.push(`${scheme(at, length, touches)}-${type}`);
      return `${type} ${tags.length - length} ${tags.length}`;
    });
    expect(chunksOf(tags)).toEqual(chunks);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
