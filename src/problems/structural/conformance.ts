import { assemble, type Dataset } from '../../data/dataset.ts';
import { denseMatrix, sharedFloats } from '../../data/matrix.ts';
import { seededRandom } from '../../data/random.ts';
import { assembleStructured } from '../../data/structured/assemble.ts';
import type { Conformance, ConformanceCase } from '../core/problem.ts';
import { leastPrimal } from './enumerated.ts';

/** Tokens with their tags: chains that begin at `starts`, which ends with the number of tokens, or else one row each. */
export function smallDataset(points: number[][], tags: readonly number[], starts?: readonly number[]): Dataset {
  const examples = { matrix: denseMatrix(points), labels: sharedFloats(tags), corpus: starts && { starts } };
  return assembleStructured('tokens', [examples], { labels: 'structured' }) ?? assemble(examples);
}

export const structuralConformance: Conformance = {
  cases(seed) {
    const random = seededRandom(seed);
    const tags = Array.from({ length: 9 }, (_, token) => (token < 3 ? token : Math.floor(3 * random())));
    const points = tags.map((tag) => [0, 1, 2].map((feature) => 2 * random() - 1 + (feature === tag ? 1 : 0)));
    const repeated = [
      [0, 0],
      [1, 2],
      [1, 2],
      [1, 2],
      [-1, 0],
    ];
    const cases: ConformanceCase[] = [
      { name: 'chains', dataset: smallDataset(points, tags, [0, 2, 5, 6, 9]), settings: { C: 0.5 } },
      { name: 'three classes', dataset: smallDataset(points, tags), settings: { C: 9, risk: 'mean', lossScale: 2 } },
      {
        name: 'an empty row and a contradiction',
        dataset: smallDataset(repeated, [0, 1, 1, 2, 0]),
        settings: { C: 1 },
      },
    ];
    return cases.map((one) => ({ ...one, settings: { ...one.settings, tol: 1e-7 } }));
  },
  optimum: (dataset, settings) => -leastPrimal(dataset, settings),
};
