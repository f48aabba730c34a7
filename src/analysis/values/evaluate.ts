import type { Formula } from '../../experiment/formula.ts';
import { type Selection, selects } from '../../experiment/selection.ts';
import type { Metrics } from '../../problems/core/metrics.ts';
import { unique } from '../../support/collections.ts';
import { noiseOfFormula } from '../statistics/clock.ts';
import { doubtsOf, isMeasured, lackOf, type Observation, type Observations } from './observations.ts';

export function evaluateAt(
  formula: Formula,
  place: Observation,
  observations: Observations,
  metrics: Metrics,
  solver: string = place.solver,
): Observation {
  const { dataset, parameters, axes } = place;
  const named = formula.references.filter(({ name }) => name in metrics);
  const operands = named.map((reference) => observations.find(reference, { dataset, solver, parameters }));
  const sources = operands.filter((one) => one !== undefined);
  const solvers = sources.flatMap((found) => found.solvers ?? found.solver);
  // It is filled in below: large grids have too many places to copy each by a spread.
  const here: Observation = { dataset, solver, solvers, parameters, axes, metric: formula.text, sources };
  const valueWith = (values: readonly number[]): number =>
    formula.evaluate((reference) => values[named.indexOf(reference)] ?? Number(parameters[reference.name]));
  const gap = operands.findIndex((found) => found?.value === undefined);
  if (gap >= 0) {
    const withAll = (endless: readonly { readonly value: number }[]): number | undefined =>
      endless.length === named.length ? valueWith(endless.map(({ value }) => value)) : undefined;
    const lack = operands[gap] && lackOf(sources, withAll);
    const { missing = `${named[gap].name} has no value here`, unfinished } = lack ?? {};
    return Object.assign(here, { missing, unfinished });
  }
  const measured = sources.filter(isMeasured);
  const compute = (read: (operand: Observation & { readonly value: number }) => number): number =>
    valueWith(measured.map(read));
  const value = compute((operand) => operand.value);
  if (!Number.isFinite(value)) return Object.assign(here, { missing: `${formula.text} is undefined here` });
  const noise = noiseOfFormula(unique(measured), compute);
  const [only] = measured;
  // A spread carries over to a multiple of one metric, and to nothing else.
  const isMultiple =
    formula.references.length === 1 && only?.value && formula.evaluate(() => 2 * only.value) === 2 * value;
  const spread = isMultiple && only.spread ? Math.abs((only.spread * value) / only.value) : undefined;
  return Object.assign(here, { value, spread, noise }, doubtsOf(sources));
}

/**
 * A formula's value at every place where its operands have one. If it names the solver of each operand, the values
 * belong to no solver; otherwise there is a value for each solver that it does not name.
 */
export function evaluate(
  formula: Formula,
  where: Selection | undefined,
  observations: Observations,
  metrics: Metrics,
): Observation[] {
  const operands = formula.references.filter(({ name }) => name in metrics);
  const named = operands.map(({ solver }) => solver);
  const open = operands.find(({ name, solver }) => solver === undefined && !observations.solversOf(name).includes(''));
  const solvers = open ? observations.solversOf(open.name).filter((solver) => !named.includes(solver)) : [''];
  return solvers.flatMap((solver) => {
    const candidates = operands.map(({ name, solver: own }) =>
      observations.list(name, own ?? (observations.solversOf(name).includes('') ? '' : solver)),
    );
    // The operand that varies along the most axes gives the places.
    const places = candidates.reduce((most, next) => (next.length > most.length ? next : most));
    return places
      .filter(({ dataset, parameters }) => selects(where, { dataset, solver, parameters }))
      .map((place) => evaluateAt(formula, place, observations, metrics, solver));
  });
}
