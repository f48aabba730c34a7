import type { Formula } from '../../experiment/formula.ts';
import { type Selection, selects } from '../../experiment/selection.ts';
import type { Metrics } from '../../problems/core/metrics.ts';
import { unique } from '../../support/collections.ts';
import { noiseOfFormula } from '../statistics/clock.ts';
import { doubtsOf, isMeasured, type Observation, type Observations } from './observations.ts';

export interface Evaluation extends Observation {
  /** Each metric that went in, as the formula writes it. */
  readonly inputs: readonly { readonly label: string; readonly value?: number }[];
}

export function evaluateAt(
  formula: Formula,
  place: Observation,
  observations: Observations,
  metrics: Metrics,
): Evaluation {
  const operands = new Map(
    formula.references
      .filter(({ name }) => name in metrics)
      .map((reference) => [reference, observations.find(reference, place)]),
  );
  const inputs = [...operands].map(([{ name, solver }, found]) => ({
    label: solver ? `${name}[${solver}]` : name,
    value: found?.value,
  }));
  const { dataset, solver, parameters, axes } = place;
  const solvers = [...operands.values()].flatMap((found) => found?.solvers ?? found?.solver ?? []);
  const here = { dataset, solver, solvers, parameters, axes, metric: formula.text, inputs };
  for (const [{ name }, found] of operands) {
    if (found?.value !== undefined) continue;
    return {
      ...here,
      missing: found?.missing ?? `${name} has no value here`,
      unfinished: found?.unfinished && { status: found.unfinished.status },
    };
  }
  const compute = (read: (operand: Observation & { readonly value: number }) => number): number =>
    formula.evaluate((reference) => {
      const operand = operands.get(reference);
      return operand && isMeasured(operand) ? read(operand) : Number(parameters[reference.name]);
    });
  const value = compute((operand) => operand.value);
  const noise = noiseOfFormula(
    unique(operands.values())
      .filter((one) => one !== undefined)
      .filter(isMeasured),
    compute,
  );
  const [only] = operands.values();
  // A spread carries over to a multiple of one metric, and to nothing else.
  const isMultiple =
    formula.references.length === 1 && only?.value && formula.evaluate(() => 2 * (only.value ?? 0)) === 2 * value;
  const spread = isMultiple && only.spread && only.value ? Math.abs((only.spread * value) / only.value) : undefined;
  return Number.isFinite(value)
    ? { ...here, value, spread, noise, ...doubtsOf([...operands.values()]) }
    : { ...here, missing: `${formula.text} is undefined here` };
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
): Evaluation[] {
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
      .map((place) => ({ ...place, solver }))
      .filter((place) => selects(where, place))
      .map((place) => evaluateAt(formula, place, observations, metrics));
  });
}
