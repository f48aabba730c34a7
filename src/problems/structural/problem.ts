// The structural SVM with margin rescaling (Tsochantaridis, Joachims, Hofmann and Altun 2005); see objective.ts.

import type { Arena } from '../../engine/wasm/heap.ts';
import { type Clock, Deadline } from '../core/deadline.ts';
import type { Measurements } from '../core/metrics.ts';
import type { FitInput, Instance, Problem } from '../core/problem.ts';
import type { Parameters, Settings } from '../core/settings.ts';
import { STOP_AFTER_ALIAS } from '../core/stop-after.ts';
import { Judge } from './judge.ts';
import { Margins } from './margins.ts';
import { STRUCTURAL_METRICS } from './metrics.ts';
import { OBJECTIVE_PARAMETERS, objectiveOf } from './objective.ts';
import type { Oracle } from './oracle.ts';
import { Chain } from './oracles/chain.ts';
import { Multiclass } from './oracles/multiclass.ts';
import { Parsing } from './oracles/parsing.ts';
import { structuralView } from './structural-dual.ts';

export type OracleMaker = (input: FitInput, settings: Settings, arena: Arena) => Oracle;

const PARAMETERS = {
  ...OBJECTIVE_PARAMETERS,
  maxPasses: { ...STOP_AFTER_ALIAS, least: 1 },
  bestPass: { about: 'Score the test rows after every pass, and report the best pass too', default: false },
  signed: { about: 'For two classes: one weight vector, with f(x, y) = y x / 2', default: false },
} as const satisfies Parameters;

function pose(oracle: Oracle, input: FitInput, settings: Settings, arena: Arena, clock: Clock): Instance<Margins> {
  const objective = objectiveOf(settings, input.train.length);
  const task = new Margins(oracle, input, objective, arena, new Deadline(clock));
  const judge = new Judge(oracle, input, objective, task.newWeights());
  let best: Measurements = {};
  if (settings.of(PARAMETERS).bestPass) {
    if (input.test.length === 0) throw new Error('bestPass needs test rows; give a test file or a split');
    task.afterPass = (pass) => {
      const { accuracy, 'nonzero-weights': nonzero } = judge.glance(task.u);
      if (accuracy > (best['best-accuracy'] ?? -1))
        best = { 'best-pass': pass, 'best-accuracy': accuracy, 'best-nonzero-weights': nonzero };
    };
  }
  const work = (): Measurements => ({ 'oracle-calls': task.oracleCalls, 'inner-products': task.innerProducts });
  return {
    task,
    counts: () => ({ ...work(), ...best }),
    observe: () => ({ ...work(), ...judge.judge(task.u, task.gain).measurements }),
    // The multipliers are the solver's own. Of their constraints, the judge sees only that D cannot exceed P.
    infeasibility: () => Math.max(0, -task.gain),
    judge(solution) {
      const { dimension } = oracle;
      if (solution.length !== dimension + 1) throw new Error('the solver must return what task.finish(run) gives');
      const { optimal, measurements } = judge.judge(solution.subarray(0, dimension), solution[dimension]);
      return { optimal, measurements: { ...measurements, 'joint-features': dimension, ...oracle.facts(input.train) } };
    },
  };
}

/** The problem over any structure. */
export function structuralProblem(oracleFor: OracleMaker): Problem<Margins> {
  return {
    name: 'structural',
    about: 'Structural SVMs for classes, tag sequences and parse trees',
    labels: 'structured',
    parameters: PARAMETERS,
    metrics: STRUCTURAL_METRICS,
    forOwnSolver: structuralView,
    pose: (input, settings, arena, clock) => pose(oracleFor(input, settings, arena), input, settings, arena, clock),
  };
}

export const structural: Problem<Margins> = structuralProblem(({ dataset, train }, settings, arena) => {
  const { structure } = dataset;
  if (!structure) return new Multiclass(dataset, settings.of(PARAMETERS).signed, arena);
  return structure.kind === 'sequences' ? new Chain(structure, arena) : new Parsing(structure, train);
});
