// The one description of an experiment file. It checks files, types them, and yields the JSON Schema for editors.
import { z } from 'zod';
import { MISSING_POLICIES } from '../data/formats/missing-values.ts';
import { GENERATORS } from '../data/generators/generators.ts';
import { MOST_ROWS } from '../data/matrix.ts';
import { METRIC_KINDS } from '../problems/core/metrics.ts';
import { unknownName } from '../support/suggest.ts';

function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? unknownName('key', issue.keys[0], Object.keys(shape)) : undefined,
  });
}

function oneOrMore<Item extends z.ZodType>(item: Item): z.ZodUnion<[Item, z.ZodArray<Item>]> {
  return z.union([item, z.array(item).min(1)]);
}

function oneOf<const Names extends readonly string[]>(
  kind: string,
  names: Names,
): z.ZodEnum<z.core.util.ToEnum<Names[number]>> {
  return z.enum(names, { error: (issue) => unknownName(kind, `${issue.input}`, names) });
}

const text = z.string().min(1);
const name = z.union([text, z.number()]);
const className = z.union([text, z.number(), z.boolean()]);
const count = z.int().positive();
const seed = z
  .int()
  .min(0)
  .max(2 ** 32 - 1)
  .default(1)
  .describe('Seed of the random numbers');
const value = z.union([z.number(), z.string(), z.boolean()]);
const steps = fields({
  from: z.number().describe('The first value'),
  to: z.number().describe('The last value'),
  step: z.number().positive().default(1).describe('From one value to the next'),
});

const settings = z
  .record(z.string(), value)
  .meta({ id: 'settings', description: 'Fixed settings; "smobench list problems" shows them' });

const axis = z
  .union([
    z.array(value).min(1),
    value,
    fields({
      log2: z
        .union([steps, z.array(z.number()).min(1)])
        .optional()
        .describe('Powers of 2'),
      log10: z
        .union([steps, z.array(z.number()).min(1)])
        .optional()
        .describe('Powers of 10'),
      linear: steps.optional().describe('Equal steps'),
    }),
  ])
  .meta({ id: 'axis' });

const grid = z.record(z.string(), axis).meta({ id: 'grid', description: 'Settings to vary; every combination is run' });

const where = z
  .record(
    z.string(),
    z.union([
      value,
      z.array(value),
      fields({
        from: z.number().optional().describe('At least this'),
        to: z.number().optional().describe('At most this'),
      }),
    ]),
  )
  .meta({
    id: 'selection',
    description: 'Conditions on dataset, solver or any setting: a value, a list, or {from, to}',
  });

const scaling = z.union([
  z.tuple([z.number(), z.number()]),
  oneOf('scaling', ['standard', 'sample-standard', 'unit-norm']),
  fields({ divideBy: z.number().positive().describe('Divide every value by this') }),
]);

const split = fields({
  folds: z.int().min(2).optional().describe('k-fold cross-validation, stratified for classification'),
  train: z
    .union([count, z.number().gt(0).lt(1)])
    .optional()
    .describe('A random training set of this many rows, or this share'),
  partitions: count.optional().describe('The first so many of the partitions that come with the data'),
  pairs: z.literal(true).optional().describe('One class against one other, for every pair'),
  orders: count.max(10_000).optional().describe('All the training rows, in this many seeded orders'),
  draws: count.max(10_000).optional().describe("Generated data, with this many seeds from the generator's own on"),
  repeats: count.max(10_000).optional().describe('Draw the folds or the training set this many times'),
  seed,
}).describe('How a data set becomes several fits. Metrics are their means');

const generated = fields({
  generator: oneOf('generator', Object.keys(GENERATORS)).describe('Its name; "smobench list datasets" shows them'),
  rows: count.max(MOST_ROWS).describe('How many rows to draw'),
  features: count.max(100_000).optional().describe('How many features, if the generator leaves that open'),
  seed,
});

const source = z.union([text, generated]).describe('A catalogue name, a path from this file, or a generator');

const onFallback = z.boolean().optional().describe('It does not apply once the data set is run without its fallback');

const dataset = fields({
  name: text.optional().describe('The name in reports and in the published table; also the source, if none is given'),
  source: source.optional(),
  append: source.optional().describe('More training rows, which follow those of the source'),
  dictionary: fields({ perClass: count.describe('How many rows of each class'), seed })
    .optional()
    .describe('Regress one random row on this many others of each class; the features become the rows'),
  test: source.optional().describe('The rows that scores are taken on, in the same terms as source'),
  label: name.optional().describe('The label column: its name, or its number from 1'),
  positive: className.optional().describe('The class that stands against the rest'),
  classes: z.array(className).min(2).optional().describe('Keep only the rows of these classes'),
  ignore: z
    .array(z.union([count, text]))
    .optional()
    .describe('Columns that are no features, by name or by number from 1'),
  header: z
    .int()
    .min(0)
    .optional()
    .describe("The line that names a table's columns, or 0 for none; otherwise it is found"),
  skip: z.int().min(0).optional().describe('So many lines at the top of a table hold no data'),
  decimal: oneOf('decimal mark', ['.', ','])
    .optional()
    .describe("A table's decimal mark; the other then separates thousands"),
  missing: oneOf('choice', MISSING_POLICIES)
    .optional()
    .describe(
      'Drop rows with a missing value, or put in the mean, 0, the mode, or for nominal attributes alone the mode',
    ),
  oneHot: z.boolean().optional().describe('A column for every category of a column, even if it has only two'),
  distinct: z.boolean().optional().describe('Drop the training rows that repeat an earlier one, label and all'),
  task: oneOf('task', ['classification', 'regression'])
    .optional()
    .describe('For a problem that does both; otherwise as the catalogue says'),
  partition: count.optional().describe('Train and test on this one of the partitions that come with the data'),
  rows: count.optional().describe('Use only the first rows'),
  longest: count.optional().describe('Keep only the sequences or trees of at most this many tokens'),
  templates: oneOrMore(text)
    .optional()
    .describe('Features of text: chunking, tagging, affixes, or a list like ["word[-1] word[0]"]'),
  cutoff: count.optional().describe('Keep the features of text that the training file has at least this often'),
  scale: scaling
    .optional()
    .describe('Feature scaling: [lower, upper], standard, sample-standard, unit-norm, or {divideBy}'),
  scaleTarget: scaling.optional().describe('Scaling of a numeric target, in the same terms as scale'),
  scaleOn: oneOf('choice', ['training', 'all']).default('training').describe('The rows that scaling is fitted on'),
  split: split.optional(),
  settings: settings.optional(),
  grid: grid.optional(),
  fallback: fields({
    source: text.optional().describe('Another set of the catalogue, for when the source cannot be had'),
    partitions: count.optional().describe('So many partitions, for a copy with fewer than the split asks for'),
  })
    .optional()
    .describe('What to run where the whole of a catalogue set is not at hand'),
  unavailable: text.optional().describe('Why this data set cannot be had; its values are not run'),
});

const word = z.string().regex(/^[a-z][\w-]*$/i, 'expected one word of letters, digits and hyphens');

export const solverSchema = fields({
  name: text.optional().describe('The name in reports; also the solver, if none is given'),
  solver: text.optional().describe('A built-in solver, or the path of a solver file or program from this one'),
  program: oneOrMore(name)
    .optional()
    .describe('A command that runs with your rights and no shell; with "solver: libsvm", your own svm-train'),
  files: z.array(text).optional().describe('Further files and folders whose change makes the program another'),
  parameters: z.record(word, value).optional().describe("The program's own settings, each with its default"),
  counts: z.array(word).optional().describe('Further counts that the program reports, to list under "metrics"'),
  problem: text
    .optional()
    .describe("The solver's problem, if it is not the experiment's; it must take the same labels"),
  settings: settings.optional(),
  grid: grid.optional(),
});

const derived = fields({
  formula: text.optional().describe('Arithmetic on metrics, metric[solver], settings, n and d'),
  ratio: text.optional().describe('This metric of each solver, or of "of", divided by that of "against"'),
  relativeDifference: text.optional().describe('100 (against - solver) / against; on time, the RTD'),
  error: text
    .optional()
    .describe('|against - solver| / |against|; "solution", "entries" and "support" compare the multipliers'),
  sum: text.optional().describe('The sum of this metric along "over"'),
  mean: text.optional().describe('The mean of this metric along "over"'),
  median: text.optional().describe('The median of this metric along "over"'),
  best: text.optional().describe('Finds the best value along "over", and gives it or "report" there'),
  exponent: text.optional().describe('The slope of a log-log fit along "over"'),
  of: text.optional().describe('The one solver to set against "against"; otherwise each'),
  against: text.optional().describe('The solver that a ratio, difference or error refers to'),
  over: oneOrMore(text).optional().describe('The grid axes, or "dataset", that are summed or searched'),
  report: text.optional().describe('For "best": the metric or setting to give at the best place'),
  prefer: text.optional().describe('For "best": the metric that decides between equals, or among the "top"'),
  direction: oneOf('direction', ['highest', 'lowest'])
    .optional()
    .describe('Which value is best; otherwise as for the first metric in the formula'),
  top: count.optional().describe('For "best": take the preferred one of this many best'),
  at: settings.optional().describe('For "best": grid values to change before "report" is read, as to refit a winner'),
  along: text.optional().describe('For an exponent over data sets: the size to fit against, such as n'),
  where: where.optional(),
  kind: oneOf('kind', METRIC_KINDS).optional().describe('How the value is compared with a printed one'),
  unit: z.string().optional().describe('If it is not that of the first metric in the formula; "" for none'),
  about: text.optional().describe('What it means, for the report'),
});

const claim = fields({
  id: name.optional().describe('A short name for reports; otherwise it is numbered'),
  text: text.describe('The claim in words'),
  source: oneOf('source', ['prose', 'table', 'ours'])
    .default('ours')
    .describe("prose: the authors say so. table: read off their table or figure. ours: the experiment's own check"),
  section: text.optional().describe('Where the paper says or shows it, such as "4.3" or "Table 2"'),
  main: z.boolean().default(false).describe("One of the paper's main claims, for the front page"),
  cause: text.optional().describe('Why it fails, shown only if it does'),
  check: text.optional().describe('A comparison that must hold at every place'),
  rises: text.optional().describe('A formula that must not fall along "along"'),
  falls: text.optional().describe('A formula that must not rise along "along"'),
  along: text.optional().describe('The grid axis along which "rises" or "falls" is checked'),
  strictly: z.boolean().default(false).describe('A step without a change counts against "rises" or "falls"'),
  where: where.optional(),
  except: z.array(where).default([]).describe('Places that the claim itself leaves out'),
  cost: text.optional().describe('Judge the claim with this count, such as work, in the place of time'),
  allow: z.int().min(0).default(0).describe('How many counter-examples the claim itself admits'),
});

const figure = fields({
  id: name.optional().describe("The paper's figure number"),
  title: text.optional().describe('Its heading'),
  note: text.optional().describe('A remark below it'),
  heatmap: oneOrMore(text).optional().describe('The metrics to draw over x and y'),
  lines: text.optional().describe('The metric to draw against x, a grid axis or another metric'),
  convergence: text.optional().describe('The traced metric to draw as the solver runs'),
  histogram: text.optional().describe('The metric whose values are counted along the grid axis x'),
  x: text.optional().describe('The grid axis or metric that runs across'),
  y: text.optional().describe('The grid axis that runs up a heatmap'),
  along: text.optional().describe('If x is a metric: the grid axis, or "dataset", that each line follows'),
  series: text.optional().describe('A grid axis whose convergence curves share a panel'),
  best: text.optional().describe("Marks this metric's best point on a heatmap"),
  where: oneOrMore(where).optional().describe('The cells to draw; otherwise all'),
  labels: z
    .record(z.string(), text)
    .optional()
    .describe('Words for its axes, metrics and solvers; on a heatmap also for "paper", "model" and "clock"'),
  width: count.min(40).max(4000).optional().describe('Of one panel, in pixels'),
  height: count.min(40).max(4000).optional().describe('Of one panel, in pixels'),
  colourScale: oneOf('choice', ['shared', 'separate'])
    .optional()
    .describe("Whether the maps of one metric have one scale; they do, unless the experiment has a paper's values"),
  front: z
    .boolean()
    .optional()
    .describe("For a heatmap: show it on the report's front page instead, with its title inside and without our clock"),
  main: z.boolean().optional().describe("Its first panels open the paper's page"),
});

export const AGGREGATES = ['mean', 'median', 'geometric-mean', 'sum', 'min', 'max'] as const;

const ownTable = fields({
  id: name.optional().describe('Names its files, and its label tab:ID; otherwise the caption does'),
  caption: text.optional().describe('Otherwise the title of the experiment and the metrics'),
  metric: oneOrMore(text).describe('Measured or derived'),
  rows: oneOrMore(text).default('dataset').describe('Of "dataset", "solver", "metric" and the grid axes'),
  columns: oneOrMore(text).optional().describe('The same; "metric" and "solver" go here if they stand nowhere'),
  aggregate: oneOf('aggregate', AGGREGATES)
    .default('mean')
    .describe('What is made of the values that share a cell; a mean comes with their standard deviation'),
  where: where.optional(),
  decimals: z.int().min(0).max(15).optional().describe('Otherwise enough for three digits of the smallest value'),
  best: oneOf('choice', ['highest', 'lowest', 'none'])
    .optional()
    .describe('Which solver is set in bold; otherwise as the metric says'),
  labels: z.record(z.string(), text).optional().describe('Words for its solvers, data sets, metrics and axes'),
});

const baseline = z
  .union([
    text,
    fields({
      solver: text.describe("The baseline solver, by the paper's name"),
      table: text.optional().describe('The table that prints its times, if it is another'),
      apart: z.array(text).default([]).describe('Printed settings that differ between the solvers of one row'),
    }),
  ])
  .describe("The solver, by the paper's name, that printed times are divided by; otherwise the first of ours with any");

const table = fields({
  id: text.describe('As in the published CSV; quote it, or 6.10 becomes 6.1'),
  title: text.optional().describe('Its heading'),
  note: text.optional().describe('A remark below it'),
  across: z.array(text).default([]).describe('Printed settings, or "dataset", that the paper lays out in columns'),
  baseline: baseline.optional(),
  where: where.optional().describe('The part of the table that this file covers'),
});

const published = fields({
  paper: text.describe('A shipped paper, or the path of a CSV file with the same columns'),
  tables: z
    .array(z.union([name, table]))
    .min(1)
    .describe('The printed tables that this file covers: their ids, or entries'),
  baseline: baseline.optional(),
  datasets: z
    .record(z.string(), where)
    .default({})
    .describe('Our data sets to their printed values, where the paper has one name for several'),
  solvers: z.record(z.string(), text).default({}).describe("The paper's names to ours"),
  metrics: z.record(z.string(), text).default({}).describe("The paper's names to ours"),
  meanings: z
    .array(fields({ where, metric: text.describe('Our metric for those values') }))
    .default([])
    .describe('Our metric for the selected values, where one printed name means several things; the first applies'),
  corrected: z
    .array(
      fields({
        where,
        metric: text.optional().describe('Our metric without the slip'),
        solver: text.optional().describe('Our solver without the slip'),
      }),
    )
    .default([])
    .describe("Where we repeat an author's slip: our metric or solver without it, shown beside; the first applies"),
  parameters: z
    .record(z.string(), text.nullable())
    .default({})
    .describe("The paper's names to formulas of ours; null ignores one"),
  notes: z
    .array(
      fields({
        where,
        verdict: oneOf('verdict', ['input', 'quoted', 'not-run'])
          .optional()
          .describe('For values that are not measured'),
        reason: text.describe('Why they are not measured, or why they differ'),
        onFallback,
      }),
    )
    .default([])
    .describe('Values that are not measured, with a verdict; or, without one, the known cause of a difference'),
});

const assumption = fields({
  basis: oneOf('basis', ['assumed', 'fitted', 'substitute']).describe(
    'assumed: not printed. fitted: chosen by matching printed values. substitute: other data or splits',
  ),
  text: text.describe('The setting and its reason, in words'),
  where: where.optional().describe('The cells that it concerns; otherwise all'),
  onFallback,
  moves: z
    .union([z.literal('all'), z.array(text).min(1)])
    .optional()
    .describe('The metrics that it can move, with all that is derived from them; otherwise all'),
  fittedOn: oneOrMore(where)
    .optional()
    .describe("The printed values that it was chosen to match, by the paper's names; otherwise all that it can move"),
  contradicts: z.boolean().optional().describe("Whether the paper's text says otherwise"),
});

const noise = fields({
  orders: count.min(6).max(200).default(10).describe('How many seeded orders of the training rows to try'),
  metrics: z.array(text).min(1).default(['iterations']).describe('Measured or derived; no times'),
  against: text.optional().describe('The solver that gains are measured against; otherwise the first'),
  where: oneOrMore(where).optional().describe('The cells to repeat; otherwise all'),
});

export const experimentSchema = fields({
  title: text.describe('The heading in the report'),
  description: text.optional().describe('A paragraph below the heading'),
  problem: text.describe('What is solved; "smobench list problems" shows them'),
  datasets: z
    .array(z.union([text, dataset]))
    .min(1)
    .describe('Catalogue names, paths from this file, or entries'),
  split: split.optional(),
  settings: settings.default({}),
  grid: grid.default({}),
  solvers: z
    .array(z.union([text, solverSchema]))
    .min(1)
    .describe('Built-in names, paths of solver files or programs, or entries'),
  metrics: z
    .array(text)
    .min(1)
    .default(['iterations', 'objective'])
    .describe('What reports show. Listing time makes cells timed'),
  timing: fields({
    parsing: z.boolean().default(false).describe('Include reading a LIBSVM file, as an outside program must'),
    seconds: z.number().min(0).default(0.2).describe('Time to spend on repeating each cell'),
    rounds: count.default(1).describe('Fewest repetitions'),
  })
    .prefault({})
    .describe('How timed cells are repeated'),
  cost: text
    .optional()
    .describe('The count, or formula of counts, that models the time in printed ratios and maps; otherwise work'),
  derived: z
    .record(z.string(), derived)
    .default({})
    .describe('Values computed from the metrics, each under a name of your choice'),
  profiles: fields({
    quick: oneOrMore(where).optional().describe('The cells of the quick profile'),
    standard: oneOrMore(where).optional().describe('Those that the standard profile adds'),
    reference: oneOrMore(where).optional().describe('Those that the reference profile adds'),
  })
    .optional()
    .describe(
      'The cells that each profile adds to the one before; full is all of them. "timed: false" in a selection leaves out their timing',
    ),
  assumptions: z
    .array(assumption)
    .default([])
    .describe('Settings that the paper does not print, or that differ from its text'),
  published: published.optional().describe('The printed values to compare with'),
  claims: z.array(claim).default([]).describe('Statements to check at every place'),
  figures: z.array(figure).optional().describe('Charts; otherwise each metric is drawn over the first two axes'),
  tables: z.array(ownTable).default([]).describe('Tables laid out for a paper of your own'),
  noise: noise.optional().describe('Repeats fits with the rows permuted, to show how far counts move by chance'),
  league: z.array(text).default([]).describe('Metrics by which to rank the solvers; less is better'),
});

export type ExperimentFile = z.output<typeof experimentSchema>;
export type DatasetEntry = z.output<typeof dataset>;
export type DerivedEntry = z.output<typeof derived>;
export type SplitEntry = z.output<typeof split>;
export type GridEntry = z.output<typeof grid>;
export type TableEntry = z.output<typeof table>;
export type SolverEntry = z.output<typeof solverSchema>;
export type OwnTableEntry = z.output<typeof ownTable>;
