import { linearRegression, mean, median, sampleStandardDeviation, sum } from 'simple-statistics';
import type { Derivation } from '../../experiment/experiment.ts';
import type { Formula } from '../../experiment/formula.ts';
import type { Metrics } from '../../problems/core/metrics.ts';
import { groupBy, omit } from '../../support/collections.ts';
import { endsOf, noiseBetween, noiseOfSum } from '../statistics/clock.ts';
import { evaluate, evaluateAt } from './evaluate.ts';
import { doubtsOf, isMeasured, lackOf, type Observation, type Observations } from './observations.ts';

type Measured = Observation & { readonly value: number };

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
  const { prefer, top = 1, direction } = reduce ?? {};
  const signOf = ({ references }: Formula): number =>
    references.flatMap(({ name }) => metrics[name] ?? [])[0].higherIsBetter ? -1 : 1;
  const sign = direction ? { highest: -1, lowest: 1 }[direction] : signOf(formula);
  const ranked = members
    .map((member) => ({
      member,
      cost: sign * member.value,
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
): Pick<Observation, 'value' | 'spread' | 'noise' | 'missing' | 'sources'> {
  const { reduce } = derivation;
  const values = members.map(({ value }) => value);
  if (reduce?.by === 'best') {
    const winner = winnerOf(members, derivation, observations, metrics);
    const best = { ...winner, parameters: { ...winner.parameters, ...reduce.at } };
    const reported = reduce.report ? evaluateAt(reduce.report, best, observations, metrics) : undefined;
    const { value, spread, noise, missing } = reported ?? best;
    return { value, spread, noise, missing, sources: [...members, ...(reported?.sources ?? [])] };
  }
  if (reduce?.by === 'mean')
    return {
      value: mean(values),
      spread: values.length > 1 ? sampleStandardDeviation(values) : undefined,
      noise: noiseOfSum(members, 1 / members.length),
    };
  if (reduce?.by === 'median') {
    const ends = [0, 1].map((side) => median(members.map((member) => endsOf(member)[side])));
    return { value: median(values), noise: noiseBetween(ends, members) };
  }
  if (!reduce?.along) return { value: sum(values), noise: noiseOfSum(members) };
  const { along } = reduce;
  const sizes = members.map((member) => Math.log(evaluateAt(along, member, observations, metrics).value ?? 0));
  const slopeOf = (heights: readonly number[]): number =>
    linearRegression(heights.map((height, k) => [sizes[k], Math.log(height)])).m;
  const [slope, middle] = [slopeOf(values), mean(sizes)];
  // The line tilts most when the small sizes err one way and the large ones the other.
  const tilted = [0, 1].map((side) =>
    slopeOf(members.map((one, k) => endsOf(one)[sizes[k] > middle ? side : 1 - side])),
  );
  return members.length > 1 && Number.isFinite(slope)
    ? { value: slope, noise: noiseBetween(tilted, members) }
    : { missing: 'an exponent needs two positive values' };
}

/** A sum or search with a member missing has no value: it would not be the one that was asked for. */
export function derive(derivation: Derivation, observations: Observations, metrics: Metrics): Observation[] {
  const { name: metric, formula, where, reduce } = derivation;
  const evaluated = evaluate(formula, where, observations, metrics).map((one) => Object.assign(one, { metric }));
  if (!reduce) return evaluated;
  const datasetOf = ({ dataset }: Observation): string => (reduce.over.includes('dataset') ? '' : dataset);
  const restOf = ({ axes }: Observation): string[] =>
    Object.keys(axes)
      .flatMap((name) => (reduce.over.includes(name) ? [] : `${name}=${axes[name]}`))
      .sort();
  const groups = groupBy(evaluated, (member) => [datasetOf(member), member.solver, ...restOf(member)].join('\t'));
  return [...groups.values()].map((members): Observation => {
    const [first] = members;
    const place = {
      metric,
      dataset: datasetOf(first),
      solver: first.solver,
      solvers: first.solvers,
      sources: members,
      axes: omit(first.axes, reduce.over),
      parameters: omit(first.parameters, reduce.over),
    };
    const lack = lackOf(members, (endless) => reduceGroup(endless, derivation, observations, metrics).value);
    if (lack) return { ...place, ...lack };
    return {
      ...place,
      ...doubtsOf(members),
      ...reduceGroup(members.filter(isMeasured), derivation, observations, metrics),
    };
  });
}
