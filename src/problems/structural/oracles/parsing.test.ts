import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadDataset } from '../../../data/load.ts';
import { START } from '../../../data/structured/structure.ts';
import { range } from '../../../support/collections.ts';
import { solve } from '../../../testing/solve.ts';
import { Workspace } from '../../../testing/workspace.ts';
import { Chart } from './cky.ts';
import { Grammar } from './grammar.ts';
import { Parsing } from './parsing.ts';

const treebank = (rows, seed) => ({ generator: 'treebank', rows, seed });
const dataset = await loadDataset({ source: treebank(300, 1), labels: 'structured', longest: 9 }, {});
const { rules, starts, derivations } = dataset.structure;
const rows = range(dataset.trainingRows);
const truths = Array.from(rows, (row) => derivations.subarray(starts[row], starts[row + 1]));
const isTag = (symbol) => rules.every(([left]) => left !== symbol);

/** Rewrites the leftmost phrase at each rule. */
function tagsOf(derivation) {
  const form = [START];
  for (const rule of derivation)
    form.splice(
      form.findIndex((symbol) => !isTag(symbol)),
      1,
      ...rules[rule].slice(1),
    );
  return form;
}

/** Every leftmost derivation of `tags` from `form`. The generated grammar has no cycle of unary rules. */
function everyParse(tags, form = [START]) {
  if (form.length === 0 || form.length > tags.length) return form.length === tags.length ? [[]] : [];
  const [first, ...rest] = form;
  if (isTag(first)) return first === tags[0] ? everyParse(tags.slice(1), rest) : [];
  return rules.flatMap(([left, ...right], rule) =>
    left === first ? everyParse(tags, [...right, ...rest]).map((tail) => [rule, ...tail]) : [],
  );
}

const sentences = truths.map((truth, row) => ({ row, all: everyParse(tagsOf(truth)) }));
const sentence = fc.oneof(
  fc.constantFrom(...sentences),
  fc.constantFrom(...sentences.filter(({ all }) => all.length > 3)),
);
const weights = fc
  .array(fc.integer({ min: -5, max: 5 }), { minLength: rules.length, maxLength: rules.length })
  .map((list) => Float64Array.from(list));
const scoreOf = (derivation, w) => [...derivation].reduce((sum, rule) => sum + w[rule], 0);

test('CKY finds the two best of all parses', () => {
  const grammar = new Grammar(rules, truths);
  fc.assert(
    fc.property(sentence, weights, ({ row, all }, w) => {
      const parses = new Chart(grammar, tagsOf(truths[row]), w).parses();
      const scores = all.map((one) => scoreOf(one, w)).sort((a, b) => b - a);
      expect(parses.map(({ score }) => score)).toEqual(scores.slice(0, 2));
      expect(parses.map(({ derivation }) => scoreOf(derivation, w))).toEqual(scores.slice(0, 2));
      expect(all.filter((one) => parses.some(({ derivation }) => derivation.join() === one.join())).length).toBe(
        parses.length,
      );
    }),
    { numRuns: 200 },
  );
});

test('the oracle finds the most violated of all parses', () => {
  const oracle = new Parsing(dataset.structure, rows);
  fc.assert(
    fc.property(sentence, weights, fc.constantFrom(0, 1, 100), ({ row, all }, w, lossWeight) => {
      const augmented = (y) => scoreOf(y, w) + (y.join() === truths[row].join() ? 0 : lossWeight);
      expect(augmented(oracle.argmax(row, w, lossWeight))).toBe(Math.max(...all.map(augmented)));
    }),
    { numRuns: 200 },
  );
});

test('a parser learns an attachment, and gets nothing for a sentence outside its grammar', async () => {
  const high = '(S (V a) (NP (N b)) (PP (P c) (N d)))';
  const low = '(S (V a) (NP (N b) (PP (P c) (N d))))';
  const space = new Workspace({ train: `${high}\n${high}\n${low}\n`, test: `${low}\n${high}\n(S (X a))\n` });
  const spec = { source: { file: space.path('train') }, test: { file: space.path('test') }, labels: 'structured' };
  const { status, metrics } = solve('structural', 'n-slack', await loadDataset(spec, {}), { C: 10, tol: 1e-9 });
  // The trees differ in four rules, so |w|^2 / 2 = 1/8 gives a margin of 1. The low tree pays a slack of 2.
  expect([status, metrics['primal-objective']]).toEqual(['converged', expect.closeTo(20.125, 8)]);
  // Of 7 true phrases and 6 predicted ones, 5 match.
  expect([metrics.accuracy, metrics['bracket-f1']]).toEqual([expect.closeTo(100 / 3), expect.closeTo(1000 / 13)]);
});

test('a cycle of unary rules applies only as often as a training tree has it', async () => {
  const file = new Workspace().write('train', '(A (B (A (T a))))\n');
  const { structure } = await loadDataset({ source: { file }, labels: 'structured' }, {});
  const w = new Float64Array(structure.rules.length).fill(1);
  expect([...new Parsing(structure, range(1)).argmax(0, w, 0)]).toEqual([...structure.derivations]);
});
