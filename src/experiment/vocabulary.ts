import { makesTestRows } from '../data/prepare/splits.ts';
import { metricsOf, parametersOf } from '../problems/core/fit.ts';
import { ADDED_METRICS, type Metric } from '../problems/core/metrics.ts';
import { findFamily } from '../problems/registry.ts';
import { listOf, omit, unique } from '../support/collections.ts';
import type { Path, YamlFile } from './document.ts';
import { DATA_FACTS, type Protocol, readsClock } from './experiment.ts';
import { type Formula, parseFormula } from './formula.ts';
import type { Selection } from './selection.ts';

/** The names that one experiment may use in metrics, formulas and selections. */
export class Vocabulary {
  readonly file: YamlFile;
  /** Grows as derived values are declared. */
  readonly metrics: Record<string, Metric>;
  readonly parameters: readonly string[];
  readonly derived: readonly string[];
  /** The settings that some grid varies. */
  readonly axes: readonly string[];
  readonly solvers: readonly string[];
  /** The built-in solvers of its problem, used or not. */
  readonly knownSolvers: readonly string[];
  readonly datasets: readonly string[];
  /** Derived values that only take from their first metric whether higher is better. */
  readonly ofGuessedDirection = new Set<string>();
  private readonly protocol: Protocol;

  /** `derived` are the names that the file will declare. */
  constructor(file: YamlFile, protocol: Protocol, derived: readonly string[]) {
    const { solvers, datasets } = protocol;
    this.file = file;
    this.protocol = protocol;
    this.derived = derived;
    const ofSplits = datasets.flatMap(({ split }) => Object.keys(split ?? {}));
    this.parameters = unique([
      ...solvers.flatMap(({ problem, solver }) => Object.keys(parametersOf(problem, solver))),
      ...ofSplits,
    ]);
    const taken = ADDED_METRICS.filter((name) => derived.includes(name) || this.parameters.includes(name));
    this.metrics = {
      ...omit<Metric>(Object.assign({}, ...solvers.map(({ problem, solver }) => metricsOf(problem, [solver]))), taken),
      ...DATA_FACTS,
    };
    this.axes = unique([protocol, ...datasets, ...solvers].flatMap(({ grid }) => Object.keys(grid)));
    this.solvers = solvers.map(({ name }) => name);
    this.knownSolvers = findFamily(protocol.problem.name).solvers.map(({ name }) => name);
    this.datasets = datasets.map(({ name }) => name);
  }

  metric(path: Path, name: string): Metric {
    this.file.requireName(path, 'metric', name, Object.keys(this.metrics));
    const metric = this.metrics[name];
    const { datasets, solvers } = this.protocol;
    if (
      metric.needs === 'test' &&
      !datasets.some(
        ({ spec, split }) => (split && 'pairs' in split) || makesTestRows(split) || spec?.test || spec?.partition,
      )
    ) {
      this.file.fail(path, `${name} needs test rows; add "split: { folds: 5 }", or give a data set a "test" file`);
    }
    if (metric.needs === 'audit' && ![this.protocol, ...datasets, ...solvers].some(({ settings }) => settings.audit)) {
      this.file.fail(path, `${name} is measured only with "audit: true"; add that to the settings`);
    }
    return metric;
  }

  axis(path: Path, name: string, extra: readonly string[] = []): string {
    this.file.requireName(path, 'grid axis', name, [...this.axes, ...extra]);
    return name;
  }

  formula(path: Path, text: string): Formula {
    const formula = this.file.at(path, () => parseFormula(text));
    for (const { name, solver } of formula.references) {
      if (solver !== undefined) this.file.requireName(path, 'solver', solver, this.solvers);
      else this.file.requireName(path, 'metric or setting', name, [...Object.keys(this.metrics), ...this.parameters]);
      if (solver !== undefined || name in this.metrics) this.metric(path, name);
    }
    return formula;
  }

  /** A formula that has a value at each place of the grid. */
  measuredFormula(path: Path, text: string): Formula {
    const formula = this.formula(path, text);
    return formula.references.some(({ name }) => name in this.metrics)
      ? formula
      : this.file.fail(path, 'this formula names no metric; add one');
  }

  /** Whether its best end is a guess: it is more than a metric, and only a metric says which end is better. */
  hasGuessedDirection({ text, references }: Formula): boolean {
    const [{ name, solver } = { name: '' }] = references;
    return text.trim() !== (solver ? `${name}[${solver}]` : name) || this.ofGuessedDirection.has(name);
  }

  warnOfGuess(path: Path, formula: Formula, remedy: string): void {
    if (!this.hasGuessedDirection(formula)) return;
    const [metric] = formula.references.flatMap(({ name }) => this.metrics[name] ?? []);
    this.file.warn(
      path,
      `the ${metric.higherIsBetter ? 'highest' : 'lowest'} ${formula.text} is taken for the best, which is a guess; ${remedy}`,
    );
  }

  /** A formula that can stand in for the time of each cell. */
  cost(path: Path, text: string): Formula {
    const formula = this.measuredFormula(path, text);
    if (readsClock(formula, this.metrics))
      this.file.fail(path, 'a cost stands in for the time; name a count, such as work');
    if (formula.references.some(({ solver }) => solver !== undefined))
      this.file.fail(path, "a cost is each solver's own; remove the [solver]");
    return formula;
  }

  selection(path: Path, selection: Selection = {}, extraKeys: readonly string[] = []): Selection {
    const named: Record<string, readonly string[]> = {
      dataset: this.datasets,
      solver: this.solvers,
    };
    for (const [key, condition] of Object.entries(selection)) {
      this.file.requireName([...path, key], 'key', key, ['dataset', 'solver', ...this.parameters, ...extraKeys]);
      for (const name of named[key] ? listOf(condition) : [])
        this.file.requireName([...path, key], key, `${name}`, named[key]);
    }
    return selection;
  }

  selections(path: Path, given: Selection | readonly Selection[], extraKeys: readonly string[] = []): Selection[] {
    return listOf<Selection>(given).map((selection, index) =>
      this.selection(Array.isArray(given) ? [...path, index] : path, selection, extraKeys),
    );
  }
}
