import { linearRegression, mean, median, sampleStandardDeviation, sum } from 'simple-statistics';
import type { Derivation } from '../experiment/experiment.ts';
import type { Formula } from '../experiment/formula.ts';
import type { Metrics } from '../problems/metrics.ts';
import { groupBy, omit } from '../support/collections.ts';
import { canonical } from '../support/hash.ts';
import { evaluate, evaluateAt } from './evaluate.ts';
import type { Observation, Observations } from './observations.ts';

type Measured = Observation & { readonly value: number };

export function isMeasured<Item extends Observation>(
  observation: Item,
): observation is Item & { readonly value: number } {
  return observation.value !== undefined;
}

/** The first of the best. */
export function bestOf(members: readonly Measured[], higherIsBetter: boolean | undefined): Measured {
  return members.reduce((best, next) =>
    (higherIsBetter ? next.value > best.value : next.value < best.value) ? next : best,
  );
}

/** The preferred one of the `top` best. Preference also ranks equals, and after it the order of the grid. */
function winnerOf(
  members: readonly Measured[],
  { formula, reduce }: Derivation,
  observations: Observations,
  metrics: Metrics,
): Measured {
  const { prefer, top = 1 } = reduce ?? {};
  const signOf = ({ references }: Formula): number =>
    references.flatMap(({ name }) => metrics[name] ?? [])[0].higherIsBetter ? -1 : 1;
  const ranked = members
    .map((member) => ({
      member,
      cost: signOf(formula) * member.value,
      second: prefer ? signOf(prefer) * (evaluateAt(prefer, member, observations, metrics).value ?? Number.NaN) : 0,
    }))
    .sort((a, b) => a.cost - b.cost || a.second - b.second);
  return ranked.slice(0, top).reduce((best, next) => (next.second < best.second ? next : best)).member;
}

function reduceGroup(
  members: readonly Measured[],
  derivation: Derivation,
  observations: Observations,
  metrics: Metrics,
): Pick<Observation, 'value' | 'spread' | 'missing'> {
  const { reduce } = derivation;
  const values = members.map(({ value }) => value);
  if (reduce?.by === 'best') {
    const winner = winnerOf(members, derivation, observations, metrics);
    const best = { ...winner, parameters: { ...winner.parameters, ...reduce.at } };
    const { value, spread, missing } = reduce.report ? evaluateAt(reduce.report, best, observations, metrics) : best;
    return { value, spread, missing };
  }
  if (reduce?.by === 'mean')
    return { value: mean(values), spread: values.length > 1 ? sampleStandardDeviation(values) : undefined };
  if (!reduce?.along) return { value: reduce?.by === 'median' ? median(values) : sum(values) };
  const { along } = reduce;
  const slope = linearRegression(
    members.map((member) => [evaluateAt(along, member, observations, metrics).value ?? 0, member.value].map(Math.log)),
  ).m;
  return members.length > 1 && Number.isFinite(slope)
    ? { value: slope }
    : { missing: 'an exponent needs two positive values' };
}

/** A sum or search with a member missing has no value: it would not be the one that was asked for. */
export function derive(derivation: Derivation, observations: Observations, metrics: Metrics): Observation[] {
  const { name: metric, formula, where, reduce } = derivation;
  const evaluated = evaluate(formula, where, observations, metrics).map(({ inputs: _inputs, ...rest }) => ({
    ...rest,
    metric,
  }));
  if (!reduce) return evaluated;
  const datasetOf = ({ dataset }: Observation): string => (reduce.over.includes('dataset') ? '' : dataset);
  const groups = groupBy(evaluated, (member) =>
    canonical([datasetOf(member), member.solver, omit(member.axes, reduce.over)]),
  );
  return [...groups.values()].map((members): Observation => {
    const [first] = members;
    const place = {
      metric,
      dataset: datasetOf(first),
      solver: first.solver,
      solvers: first.solvers,
      axes: omit(first.axes, reduce.over),
      parameters: omit(first.parameters, reduce.over),
    };
    const lacking = members.find((member) => !isMeasured(member));
    if (lacking)
      return {
        ...place,
        missing: lacking.missing,
        unfinished: lacking.unfinished && { status: lacking.unfinished.status },
      };
    return { ...place, ...reduceGroup(members.filter(isMeasured), derivation, observations, metrics) };
  });
}
