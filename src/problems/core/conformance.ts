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

/** Whether a fit came at least half of the way from the solver's own start to the optimum. */
function hasProgressed(end: Fit, start: Fit, solver: Solver, optimum: number, tolerance: number): boolean {
  if (solver.hasOtherObjective) return end.solution.some((value) => value !== 0);
  const [before, after] = [start, end].map(({ metrics }) => metrics.objective - optimum);
  return after <= Math.max(before / 2, tolerance * Math.max(1, Math.abs(optimum)));
}

/** Returns a line for each fault. `options` are settings of the solver's own. */
export function checkConformance(
  { problem, conformance }: Family,
  solver: Solver,
  seed: number,
  options: Values = {},
): string[] {
  const cases = conformance.cases(seed, solver);
  const idle: string[] = [];
  const faults = cases.flatMap(({ name, dataset, settings, tolerance = 1e-6 }) => {
    const values = { ...settings, ...options, ...LIMITS, ...(solver.mayNotConverge && { maxIterations: 2000 }) };
    const place = `${name} (${formatValues(settings, ', ')}; seed ${seed})`;
    try {
      const optimum = conformance.optimum(dataset, new Settings(parametersOf(problem, solver), values));
      const end = fitWhole(problem, solver, dataset, values);
      const start = solver.mayNotConverge && fitWhole(problem, solver, dataset, { ...values, maxIterations: 0 });
      if (start && !hasProgressed(end, start, solver, optimum, tolerance))
        idle.push(
          `${place}: made too little progress, from the objective ${start.metrics.objective} to ${end.metrics.objective}; mayNotConverge still asks for half of the way to ${optimum} in most cases`,
        );
      return faultsOf(end, solver, optimum, tolerance).map((fault) => `${place}: ${fault}`);
    } catch (error) {
      return [`${place}: ${messageOf(error)}`];
    }
  });
  // A method without a guarantee may go astray on some cases.
  return 2 * idle.length >= cases.length ? [...faults, ...idle] : faults;
}
