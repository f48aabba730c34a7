// A user's structure: a built-in solver, posed on the user's oracle. The loops trust their indices, so it is checked.

import type { Dataset } from '../../data/dataset.ts';
import { requireRoom } from '../core/memory.ts';
import type { Solver } from '../core/problem.ts';
import type { Margins } from './margins.ts';
import type { Oracle } from './oracle.ts';
import { structuralProblem } from './problem.ts';
import { accuracyScores } from './scores.ts';

/** Without `score`, accuracy is the share of test rows whose whole output is right. */
export type OwnOracle = Omit<Oracle, 'facts' | 'score'> & Partial<Pick<Oracle, 'score'>>;

/** The training rows, followed by those of a test file. */
export type OracleData = Pick<Dataset, 'matrix' | 'labels' | 'words' | 'structure'>;

export type OwnOracleMaker = (data: OracleData, train: Int32Array) => OwnOracle;

/** u, the judge's weights, the sum of a cut, the answer and its copy, and SAPM's two. */
const DENSE_VECTORS = 7;

function checked(own: OwnOracle): Oracle {
  const { dimension, outputs } = own;
  if (!Number.isInteger(dimension) || dimension < 1)
    throw new Error(`the oracle's dimension is ${dimension}; give the number of weights`);
  return {
    dimension,
    outputs,
    violations: own.violations?.bind(own),
    facts: () => ({}),
    argmax(row, w, lossWeight) {
      const y = own.argmax(row, w, lossWeight);
      if (!(y instanceof Int32Array)) throw new Error("the oracle's argmax must return an Int32Array");
      // Working sets keep outputs, and the oracle may use its array again.
      return y.slice();
    },
    loss(row, y) {
      const loss = own.loss(row, y);
      if (Number.isFinite(loss) && loss >= 0) return loss;
      throw new Error(`the oracle's loss for row ${row} is ${loss}; it must be a number of at least 0`);
    },
    difference: (row, y, sink) =>
      own.difference(row, y, {
        add(index, value) {
          if (!(Number.isInteger(index) && index >= 0 && index < dimension && Number.isFinite(value)))
            throw new Error(
              `the oracle adds ${value} at ${index} for row ${row}; add numbers at 0 to ${dimension - 1}`,
            );
          sink.add(index, value);
        },
      }),
    score: (rows, predict) =>
      own.score?.(rows, predict) ??
      accuracyScores(rows.filter((row) => own.loss(row, predict(row)) === 0).length, rows.length),
  };
}

/** It has no name, and so takes that of its file. */
export function onOwnStructure(
  { name: _name, ...solver }: Solver<Margins>,
  makeOracle: OwnOracleMaker,
): Omit<Solver<Margins>, 'name'> {
  return {
    ...solver,
    variant: structuralProblem(({ dataset, train, memory }) => {
      const oracle = checked(makeOracle(dataset, train));
      // The runner sets the weights of a built-in structure aside beforehand, and cannot know these.
      requireRoom(memory, DENSE_VECTORS * oracle.dimension, `vectors of ${oracle.dimension} weights`);
      return oracle;
    }),
  };
}
