// The checks that every solver of a problem must pass, built-in or a user's own.
import type { Dataset } from '../../data/dataset.ts';
import { RowMemory } from '../../engine/cache/shared-rows.ts';
import { range } from '../../support/collections.ts';
import { messageOf } from '../../support/errors.ts';
import { formatValues } from '../../support/format.ts';
import { type Fit, fit, isFinished, parametersOf } from './fit.ts';
import type { Family, Problem, Solver } from './problem.ts';
import { Settings, type Values } from './settings.ts';

const ROUNDING = 1e-10;
const LIMITS: Values = { audit: true, maxIterations: 2_000_000, timeLimit: 10 };

export function fitWhole(problem: Problem, solver: Solver, dataset: Dataset, values: Values): Fit {
  const input = {
    dataset,
    train: range(dataset.trainingRows),
    test: range(dataset.matrix.rows - dataset.trainingRows, dataset.trainingRows),
  };
  return fit(problem, solver, { ...input, memory: new RowMemory(2 ** 30, 'private') }, values);
}

function faultsOf({ status, metrics }: Fit, solver: Solver, optimum: number, tolerance: number): string[] {
  const { objective, infeasibility = 0, 'objective-rise': rise = 0 } = metrics;
  const error = (objective - optimum) / Math.max(1, Math.abs(optimum));
  const mustConverge = !solver.mayNotConverge || status === 'converged';
  const faults = [
    mustConverge && !isFinished(status) && `ended with the status ${status}`,
    (mustConverge ? Math.abs(error) : -error) > tolerance &&
      `reached the objective ${objective}, and the optimum is ${optimum}`,
    infeasibility > ROUNDING && `an iterate broke a constraint by a relative ${infeasibility.toPrecision(2)}`,
    solver.monotone &&
      rise > ROUNDING &&
      `claims to be monotone, but raised the objective by a relative ${rise.toPrecision(2)}`,
  ];
  return faults.filter((fault) => fault !== false);
}

/** Returns a line for each fault. `options` are settings of the solver's own. */
export function checkConformance(
  { problem, conformance }: Family,
  solver: Solver,
  seed: number,
  options: Values = {},
): string[] {
  return conformance.cases(seed, solver).flatMap(({ name, dataset, settings, tolerance = 1e-6 }) => {
    const values = { ...settings, ...options, ...LIMITS, ...(solver.mayNotConverge && { maxIterations: 2000 }) };
    const place = `${name} (${formatValues(settings, ', ')}; seed ${seed})`;
    try {
      const optimum = conformance.optimum(dataset, new Settings(parametersOf(problem, solver), values));
      return faultsOf(fitWhole(problem, solver, dataset, values), solver, optimum, tolerance).map(
        (fault) => `${place}: ${fault}`,
      );
    } catch (error) {
      return [`${place}: ${messageOf(error)}`];
    }
  });
}
