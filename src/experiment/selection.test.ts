import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSelection, parseSelection } from './selection.ts';

test('any names survive being written for --only and read back', () => {
  const name = fc.string({ unit: fc.constantFrom(...'a1,;\\='), minLength: 1 });
  fc.assert(
    fc.property(name, fc.array(name, { minLength: 1 }), (dataset, solver) => {
      expect(parseSelection(formatSelection({ dataset, solver, C: 2 ** -15, timed: false }))).toEqual({
        dataset: [dataset],
        solver,
        C: [2 ** -15],
        timed: false,
      });
    }),
  );
});
