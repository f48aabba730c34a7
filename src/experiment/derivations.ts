// Expands each shorthand for a derived value into a formula, and works out what kind of metric results.
import type { Metric } from '../problems/core/metrics.ts';
import { SOLUTION_ERRORS } from '../problems/core/solution-errors.ts';
import { listOf, unique } from '../support/collections.ts';
import type { Path } from './document.ts';
import { type Derivation, formulasOf, readsClock } from './experiment.ts';
import type { DerivedEntry } from './schema.ts';
import type { Vocabulary } from './vocabulary.ts';

const COMPARISONS = ['ratio', 'relativeDifference', 'error'] as const;
const REDUCTIONS = ['sum', 'mean', 'median', 'best', 'exponent'] as const;

function expandComparison(
  by: (typeof COMPARISONS)[number],
  metric: string,
  { of, against }: DerivedEntry,
  base: Metric,
): [string, Metric] {
  const own = of ? `${metric}[${of}]` : metric;
  const other = `${metric}[${against}]`;
  const isTime = base.kind === 'time';
  if (by === 'ratio')
    return [
      `${own} / ${other}`,
      {
        kind: isTime ? 'time-ratio' : 'ratio',
        centre: 1,
        about: `${metric} of ${of ?? 'a solver'} over that of ${against}`,
      },
    ];
  if (by === 'error')
    return [
      `abs(${other} - ${own}) / abs(${other})`,
      { kind: 'solver-error', about: `Relative error in ${metric} against ${against}` },
    ];
  const about = `Saving in ${metric} against ${against}`;
  return [
    `100 * (${other} - ${own}) / ${other}`,
    { kind: isTime ? 'time-difference' : 'ratio', unit: '%', centre: 0, higherIsBetter: true, about },
  ];
}

/** What only a search takes. */
function resolveSearch(words: Vocabulary, path: Path, entry: DerivedEntry): Partial<Derivation['reduce']> {
  const { file } = words;
  const { best, prefer, top, at, report, over } = entry;
  if (!best && (prefer || top || at)) file.fail(path, '"prefer", "top" and "at" belong to "best"; remove them');
  if (top && !prefer) file.fail([...path, 'top'], 'add "prefer:" with the metric that chooses among them');
  if (at && !report) file.fail([...path, 'at'], 'add "report:" with the metric to read there');
  const loose = Object.keys(at ?? {}).find((axis) => !listOf(over).includes(axis));
  if (loose) file.fail([...path, 'at', loose], `${loose} must be an axis of this search; add it to "over"`);
  const preferred = prefer === undefined ? undefined : words.measuredFormula([...path, 'prefer'], prefer);
  if (preferred) words.warnOfGuess([...path, 'prefer'], preferred, 'derive it, with a "direction"');
  return { prefer: preferred, top, at, direction: entry.direction };
}

function resolveOne(words: Vocabulary, path: Path, entry: DerivedEntry): [Omit<Derivation, 'name'>, Metric] {
  const { file } = words;
  const by = file.requireOne(path, entry, ['formula', ...COMPARISONS, ...REDUCTIONS]);
  const text = entry[by] ?? '';
  const at = [...path, by];
  const search = resolveSearch(words, path, entry);
  if (by === 'ratio' || by === 'relativeDifference' || by === 'error') {
    file.requireName(
      [...path, 'against'],
      'solver',
      entry.against ?? file.fail(at, 'add "against:" with the solver to compare with'),
      words.solvers,
    );
    const name = `${text}-error`;
    if (by === 'error' && name in SOLUTION_ERRORS) {
      const { about, unit } = SOLUTION_ERRORS[name];
      words.metrics[name] = { kind: 'solver-error', unit, about: `${about} against ${entry.against}` };
      return [{ formula: words.formula(at, name) }, words.metrics[name]];
    }
    const [expanded, metric] = expandComparison(by, text, entry, words.metric(at, text));
    const compares = by === 'error' ? undefined : { by, of: entry.of, against: entry.against ?? '' };
    return [{ formula: words.formula(at, expanded), compares }, metric];
  }
  const formula = words.measuredFormula(at, text);
  const [base] = formula.references.flatMap(({ name }) => words.metrics[name] ?? []);
  if (by === 'formula') return [{ formula }, { ...base, about: text }];
  if (by === 'best' && !entry.direction)
    words.warnOfGuess(at, formula, 'add "direction: highest" or "direction: lowest"');
  const over = listOf(entry.over ?? file.fail(at, 'add "over:" with the grid axes to go through'));
  for (const axis of over) words.axis([...path, 'over'], axis, ['dataset']);
  if (by === 'exponent' && over.length > 1)
    file.fail([...path, 'over'], 'an exponent is fitted along one axis; keep one');
  const report = entry.report === undefined ? undefined : words.formula([...path, 'report'], entry.report);
  const about = `${entry.report ? `${entry.report} at the ` : ''}${by} ${by === 'best' ? '' : 'of '}${text} over ${over.join(', ')}`;
  const reported =
    report && (report.references.flatMap(({ name }) => words.metrics[name] ?? [])[0] ?? { kind: 'grid-point' });
  const metric = by === 'exponent' ? { kind: 'count' as const } : (reported ?? base);
  const along =
    by === 'exponent'
      ? words.formula([...path, 'along'], entry.along ?? (over[0] === 'dataset' ? 'n' : over[0]))
      : undefined;
  return [
    { formula, reduce: { by, over, report, along, ...search } },
    { ...metric, about },
  ];
}

/** Adds each derived value to `words`, so that later ones can build on it. */
export function resolveDerivations(
  words: Vocabulary,
  entries: Readonly<Record<string, DerivedEntry>>,
): { derived: Derivation[]; baseline?: string } {
  const derived = Object.entries(entries).map(([name, entry]): Derivation => {
    const path = ['derived', name];
    if (!/^[a-z]\w*(-\w+)*$/i.test(name))
      words.file.fail(path, 'a name must start with a letter and hold only letters, digits and hyphens');
    if (name in words.metrics || words.parameters.includes(name))
      words.file.fail(path, `${name} is already a metric or setting; choose another name`);
    const [derivation, metric] = resolveOne(words, path, entry);
    const { report } = derivation.reduce ?? {};
    // With `report`, the direction is that of the search, and not of what is reported.
    const direction = report ? undefined : entry.direction;
    if (!direction && !derivation.compares && !entry.error && words.hasGuessedDirection(report ?? derivation.formula))
      words.ofGuessedDirection.add(name);
    words.metrics[name] = {
      ...metric,
      ...(direction && { higherIsBetter: direction === 'highest' }),
      ...(entry.kind && { unit: undefined }),
      needs: undefined,
      clocked: formulasOf(derivation).some((formula) => readsClock(formula, words.metrics)),
      kind: entry.kind ?? metric.kind,
      unit: entry.unit === undefined ? metric.unit : entry.unit || undefined,
      about: entry.about ?? metric.about,
    };
    return { name, ...derivation, where: words.selection([...path, 'where'], entry.where) };
  });
  const baselines = unique(
    Object.values(entries).flatMap((entry) => (`${entry.error}-error` in SOLUTION_ERRORS ? [entry.against] : [])),
  );
  if (baselines.length > 1)
    words.file.fail(['derived'], 'solutions can be compared with one solver per file; split the experiment');
  return { derived, baseline: baselines[0] };
}
