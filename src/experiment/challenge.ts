// Sets one more solver against those of an experiment: `run --with`.

import { metricsOf, parametersOf } from '../problems/core/fit.ts';
import type { Problem } from '../problems/core/problem.ts';
import { checkSettings } from '../problems/core/settings.ts';
import { FAMILIES, findFamily, hasSolver, isOwnChoice, loadOwn } from '../problems/registry.ts';
import { omit, unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { canonical } from '../support/hash.ts';
import { unknownName } from '../support/suggest.ts';
import { type Experiment, PROFILES, type Profile, type SolverUse } from './experiment.ts';
import { layerOf, type PlannedCell, permutationsOf, planExperiment } from './plan.ts';
import { refusalsIn, withConsequence } from './refused-settings.ts';
import type { SolverEntry } from './schema.ts';
import type { Selection } from './selection.ts';
import { choiceOf, resolveEntry } from './solver-entry.ts';
import { shippedName } from './targets.ts';

/** The counts by which a solver is set against its rivals, from the fairest. */
export const CHALLENGE_COSTS = ['work', 'kernel-evaluations', 'inner-products', 'oracle-calls', 'iterations'];

/** These say how a problem is solved, and the others which problem it is. */
const MEANS = ['tol', 'objTol', 'stop', 'stopAfter', 'maxPasses', 'numerics', 'ties', 'dots', 'warmStart', 'biasFrom'];
const ROWS_CHOSEN = ['trainingRows', 'rowOrder', 'part', 'validation', 'innerFolds'];
/** Settings by which a solver poses another problem, each with its value in the usual one. */
const VARIANTS = { penalty: 'l1', rho1: 0, slack: '', pruned: 0, prunedPct: 0 };

/** Equal for cells that solve one problem on the same rows, with the same cache. */
export function problemKey({ dataset, cell, parameters }: PlannedCell): string {
  const declared = cell ? omit(findFamily(cell.problem).problem.parameters ?? {}, MEANS) : {};
  const variants = Object.entries(VARIANTS).map(([name, usual]) => parameters[name] ?? usual);
  return canonical([
    dataset,
    cell?.problem,
    variants,
    [...Object.keys(declared), ...ROWS_CHOSEN].map((name) => parameters[name]),
  ]);
}

/** Loads the solver, so that a fault in it is not taken for an experiment's. Returns the problem that it names, if any. */
export async function checkChallenger(entry: SolverEntry): Promise<string | undefined> {
  if (entry.grid) throw new InputError('--with takes one solver, and no grid; list it in an experiment file for that');
  const chosen = choiceOf(entry);
  if (isOwnChoice(chosen)) return (await loadOwn(chosen, '.')).problem ?? entry.problem;
  const names = unique(FAMILIES.flatMap(({ solvers }) => solvers.map(({ name }) => name)));
  if (names.includes(`${chosen}`)) return entry.problem;
  throw new InputError(unknownName('solver', `${chosen}`, names));
}

/** Of a solver that names none: the experiment's, or else another of its solvers' that has a solver of this name. */
function problemFor({ problem, solvers }: Experiment, { solver, name, program }: SolverEntry): string {
  const hasIt = (one: Problem): boolean => hasSolver(one.name, solver ?? name);
  return ((program === undefined && [problem, ...solvers.map((use) => use.problem)].find(hasIt)) || problem).name;
}

/** The experiment's own entry, if it has this very solver. Throws if the solver cannot take its settings. */
async function challengerIn(base: Experiment, entry: SolverEntry, problem: string): Promise<SolverUse> {
  const problems = unique(base.solvers.map((use) => use.problem.name));
  if (!problems.includes(problem))
    throw new InputError(`it poses ${problems.join(' and ')}, and the solver solves ${problem}`);
  const chosen = choiceOf(entry);
  if (!isOwnChoice(chosen) && !hasSolver(problem, `${chosen}`))
    throw new InputError(`${problem} has no solver ${chosen}`);
  const added = { ...(await resolveEntry(entry, findFamily(problem), '.')), settings: entry.settings ?? {}, grid: {} };
  const parameters = parametersOf(added.problem, added.solver);
  checkSettings(added.name, parameters, added.settings);
  for (const [, refusal] of refusalsIn(added, added)) throw new InputError(`${refusal}; remove it`);
  const namesake = base.solvers.find(({ name }) => name === added.name);
  if (namesake?.solver === added.solver && !entry.settings) return namesake;
  for (const dataset of base.datasets) {
    const { settings, grid } = layerOf(base, dataset, added);
    for (const [name, values] of Object.entries({ ...settings, ...grid }))
      for (const value of [values].flat()) checkSettings(added.name, parameters, { [name]: value });
  }
  return namesake ? { ...added, name: `${added.name} (yours)` } : added;
}

/** A paper's claims and printed values are about its own solvers, and its times are another machine's. */
function asArena(base: Experiment): Experiment {
  const isMeasured = (name: string): boolean => name !== 'time' && !base.derived.some((one) => one.name === name);
  return {
    ...base,
    ...{ description: undefined, publication: undefined, noise: undefined, baseline: undefined, cost: undefined },
    ...{ claims: [], figures: [], derived: [], assumptions: [], tables: [] },
    shown: unique([...CHALLENGE_COSTS.filter((name) => name in base.metrics), ...base.shown.filter(isMeasured)]),
    league: base.league.filter(isMeasured),
  };
}

export interface Challenged {
  readonly experiment: Experiment;
  /** The rivals' cells are as the experiment has them. */
  readonly cells: readonly PlannedCell[];
}

export interface ChallengeRequest {
  readonly entry: SolverEntry;
  /** What `checkChallenger` returned. */
  readonly problem?: string;
  readonly orders: number;
  readonly profile: Profile;
  readonly only?: Selection;
}

/** The solver is wanted wherever a wanted rival solves the same problem. Throws if there is no such place. */
export async function challenge(base: Experiment, request: ChallengeRequest): Promise<Challenged> {
  const { entry, problem = problemFor(base, entry), orders, profile, only } = request;
  const use = await challengerIn(base, entry, problem);
  const isListed = base.solvers.includes(use);
  const arena = shippedName(base.file) ? asArena(base) : base;
  const refused = [base, ...base.datasets].flatMap((layer) => refusalsIn(layer, use));
  const experiment: Experiment = {
    ...arena,
    solvers: isListed ? base.solvers : [...base.solvers, use],
    metrics: { ...metricsOf(use.problem, [use.solver]), ...base.metrics },
    challenge: { solver: use.name, orders },
    warnings: [...base.warnings, ...unique(refused.map(([name, refusal]) => withConsequence(name, refusal)))],
  };
  const all = planExperiment(base, profile, only);
  const rivals = all.filter(({ solver }) => solver !== use.name);
  const isWantedRival = ({ solver, wanted, cell }: PlannedCell): boolean => solver !== use.name && wanted && !!cell;
  const contested = new Set(all.filter(isWantedRival).map(problemKey));
  if (contested.size === 0) {
    const larger = PROFILES.slice(PROFILES.indexOf(profile) + 1).find((name) =>
      planExperiment(base, name, only).some(isWantedRival),
    );
    const remedy = larger ? `; --profile ${larger} has some` : '';
    throw new InputError(`no rival is in its ${profile} profile${only ? ' and in --only' : ''}${remedy}`);
  }
  const own = (isListed ? all : planExperiment(experiment, 'full'))
    .filter(({ solver }) => solver === use.name)
    .map((one) => ({
      ...one,
      wanted: contested.has(problemKey(one)),
      permuted: one.cell && permutationsOf(one.cell, Math.max(orders, one.permuted?.length ?? 0)),
    }));
  const met = new Set(own.filter(({ wanted }) => wanted).map(problemKey));
  if (met.size === 0)
    throw new InputError(`no cell of its ${profile} profile poses the problem that the solver solves`);
  const asRival = (one: PlannedCell): PlannedCell =>
    arena === base ? one : { ...one, wanted: one.wanted && met.has(problemKey(one)), permuted: undefined };
  return { experiment, cells: [...rivals.map(asRival), ...own] };
}
