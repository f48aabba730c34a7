// The commands' flags and help.

import type { Argv } from 'yargs';
import { InputError } from '../support/errors.ts';
import {
  countOption,
  DATA_OPTIONS,
  FOLDER_OPTIONS,
  ONLY_OPTION,
  PRINT_OPTION,
  textOption,
  WORKER_OPTIONS,
} from './options.ts';

const PROFILE = {
  ...textOption('How much of each experiment'),
  choices: ['quick', 'standard', 'reference', 'full'],
} as const;
const TARGETS = {
  type: 'string',
  array: true,
  default: [] as string[],
  describe: 'Experiment files, folders, or shipped names such as torres-thesis',
} as const;

const REFERENCE = {
  type: 'boolean',
  describe: 'Report the shipped reference, and mark the cells in --results as confirmed or different',
} as const;

const QUEUE = textOption('A Redis server, as redis://[:password@]host[:port][/database] or rediss://…');

export function addCommands(parser: Argv): Argv {
  return parser
    .command(
      'run [targets..]',
      'Compute the cells that are missing, then write the report',
      (command) =>
        command
          .positional('targets', { ...TARGETS, defaultDescription: 'every paper' })
          .options({
            profile: { ...PROFILE, default: 'standard' },
            'dry-run': { type: 'boolean', describe: 'Count the cells and estimate their cost, computing nothing' },
            force: { type: 'boolean', describe: 'Compute stored cells again too' },
            shard: { ...textOption('Compute only share i of n, as i/n; see "merge"'), conflicts: 'queue' },
            queue: QUEUE,
            reference: { ...REFERENCE, conflicts: ['shard', 'dry-run', 'with'] },
            with: {
              ...textOption(
                'A solver file, a program or a built-in solver to set against the others, whose results come from the reference',
              ),
              coerce: (given: string | string[]): string => {
                if (Array.isArray(given))
                  throw new InputError('--with takes one solver; list several in an experiment file');
                return given;
              },
            },
            orders: {
              ...countOption('orders', 'In how many further orders of the rows that solver runs [default: 5]', 0),
              implies: 'with',
            },
            ...PRINT_OPTION,
            ...ONLY_OPTION,
            ...WORKER_OPTIONS,
            ...FOLDER_OPTIONS,
            ...DATA_OPTIONS,
          })
          .example('$0 run torres-thesis --profile quick', 'The cells that need no further data')
          .example('$0 run my-experiment.yaml --jobs 4', 'Your own experiment')
          .example('$0 run league/c-svc --with ./my-solver.ts', 'Is mine better?'),
      async (given) => (await import('./run.ts')).runCommand(given),
    )
    .command(
      'solve <data>',
      'Fit one model and print its counts and scores',
      (command) =>
        command
          .positional('data', {
            type: 'string',
            demandOption: true,
            describe: 'A LIBSVM, CSV or ARFF file, a corpus for --problem structural, or a catalogue name',
          })
          .options({
            problem: { ...textOption('See "smobench list problems"'), default: 'c-svc' },
            solver: textOption(
              'auto is the fastest for c-svc and epsilon-svr; see "smobench list solvers", or give a file or program of your own [default: smo2]',
            ),
            c: { ...textOption('The penalty C [default: 1]'), alias: 'C' },
            g: { ...textOption('gamma in exp(-gamma |x-z|^2) [default: 1/d]'), alias: 'gamma' },
            p: { ...textOption('epsilon of regression [default: 0.1]'), alias: 'epsilon' },
            kernel: textOption('rbf, linear, polynomial or sigmoid [default: rbf]'),
            degree: textOption('Of the polynomial kernel [default: 3]'),
            coef0: textOption('Of the polynomial and sigmoid kernels [default: 0]'),
            tol: textOption('Stopping tolerance [default: 0.001]'),
            cache: textOption('Row cache in MB [default: 100]'),
            numerics: textOption('float64 or libsvm [default: float64]'),
            shrinking: {
              type: 'boolean',
              describe:
                "Set aside variables that have settled on a bound, as LIBSVM's -h 1 does [default: only with auto]",
            },
            'max-iterations': textOption('Iteration limit'),
            'time-limit': textOption('Time limit in seconds'),
            set: { type: 'string', array: true, nargs: 1, describe: 'Any other setting, as NAME=VALUE' },
            test: textOption('A file or catalogue name to score the model on'),
            label: textOption('The label column: its name, or its number from 1'),
            ignore: { type: 'string', array: true, nargs: 1, describe: 'A column that is no feature; may be repeated' },
            header: countOption('header', "The line that names a table's columns, or 0 for none [default: found]", 0),
            skip: countOption('skip', 'So many lines at the top of a table hold no data [default: found]', 0),
            decimal: { ...textOption("A table's decimal mark [default: found]"), choices: ['.', ','] },
            positive: textOption(
              'The class that stands against the rest [default: several classes train one against one]',
            ),
            missing: {
              ...textOption('What to do with missing values [default: refuse them]'),
              choices: ['drop', 'mean', 'zero', 'mode', 'mode-or-mean'],
            },
            task: { ...textOption('For a problem that does both'), choices: ['classification', 'regression'] },
            model: textOption("Write a model that LIBSVM's svm-predict reads"),
            predictions: textOption('Write a CSV of the predictions for the test rows, or else the training rows'),
            json: { type: 'boolean', describe: 'Print one JSON object' },
            threads: countOption('threads', 'The most cores that a large fit uses [default: all, up to 8]'),
            memory: WORKER_OPTIONS.memory,
            ...DATA_OPTIONS,
          })
          .example('$0 solve heart --solver csmo -c 10', 'Conjugate SMO on bundled data')
          .example('$0 solve train.csv --test test.csv --solver auto', 'Your own data, the fastest way'),
      async (given) => (await import('./solve.ts')).solveCommand(given),
    )
    .command(
      'report [targets..]',
      'Write the report from stored results, computing nothing',
      (command) =>
        command
          .positional('targets', { ...TARGETS, defaultDescription: 'all that were run into --results' })
          .options({
            profile: { ...PROFILE, default: 'full', defaultDescription: 'all that is stored' },
            reference: REFERENCE,
            ...PRINT_OPTION,
            ...FOLDER_OPTIONS,
            ...DATA_OPTIONS,
          })
          .example('$0 report --reference', 'All 22 papers, computing nothing'),
      async (given) => (await import('./report.ts')).reportCommand(given),
    )
    .command(
      'list [what]',
      'Show the papers, experiments, problems, solvers, metrics and data sets',
      (command) =>
        command
          .positional('what', {
            choices: ['papers', 'experiments', 'problems', 'solvers', 'metrics', 'costs', 'datasets'] as const,
          })
          .options(DATA_OPTIONS)
          .example('$0 list problems', 'Each problem with its settings'),
      async (given) => (await import('./list.ts')).listCommand(given),
    )
    .command(
      'validate [targets..]',
      'Check experiment files, and the conformance of your own solvers',
      (command) =>
        command
          .positional('targets', { ...TARGETS, defaultDescription: 'every paper' })
          .options(DATA_OPTIONS)
          .example('$0 validate my-experiment.yaml', 'Names the line of any mistake'),
      async (given) => (await import('./validate.ts')).validateCommand(given),
    )
    .command(
      'compare <a> <b>',
      'Compare two results folders, or two solvers in one',
      (command) =>
        command
          .positional('a', {
            type: 'string',
            demandOption: true,
            describe: 'The baseline: a folder, or a solver in --results',
          })
          .positional('b', { type: 'string', demandOption: true, describe: 'What is compared with it' })
          .options({
            ...FOLDER_OPTIONS,
            reports: { ...FOLDER_OPTIONS.reports, default: 'reports/local/compare' },
            ...PRINT_OPTION,
            ...DATA_OPTIONS,
          })
          .example('$0 compare results/reference results/local', 'Your results against the committed ones')
          .example('$0 compare smo2 csmo', 'Two solvers'),
      async (given) => (await import('./compare.ts')).compareCommand(given),
    )
    .command(
      'track [targets..]',
      'Run a suite afresh, add it to a history, and exit 1 on a regression',
      (command) =>
        command
          .positional('targets', { ...TARGETS, defaultDescription: 'the nightly suite' })
          .options({
            history: textOption('The history file [default: history/nights.jsonl in --results]'),
            accept: { ...textOption("Make tonight's values the baseline, for this reason"), requiresArg: false },
            against: textOption('Compare with this git commit, and leave the history alone'),
            'counts-only': { type: 'boolean', describe: 'Take no times' },
            ...{ ...ONLY_OPTION, ...WORKER_OPTIONS, ...FOLDER_OPTIONS, ...DATA_OPTIONS },
            reports: { ...FOLDER_OPTIONS.reports, default: 'reports/local/track' },
          })
          .conflicts('against', ['history', 'accept'])
          .example('$0 track', 'Prints a Markdown summary')
          .example('$0 track --accept "new tie rule"', 'After an intended change')
          .example('$0 track --against origin/main', 'For a pull request'),
      async (given) => (await import('./track.ts')).trackCommand(given),
    )
    .command(
      'init [folder]',
      'Write a working experiment and a solver to start from',
      (command) =>
        command
          .positional('folder', { type: 'string', default: '.' })
          .options({
            problem: {
              ...textOption('What it solves'),
              choices: ['c-svc', 'epsilon-svr', 'ls-svm', 'structural'],
              default: 'c-svc',
            },
            language: {
              ...textOption('A solver file, or a program'),
              choices: ['typescript', 'python', 'cpp'],
              default: 'typescript',
            },
          })
          .example('$0 init my-study', 'Overwrites nothing')
          .example('$0 init --language python', 'A program to start from'),
      async (given) => (await import('./init.ts')).initCommand(given),
    )
    .command(
      'data <action> [names..]',
      'List, fetch or verify benchmark data',
      (command) =>
        command
          .positional('action', { choices: ['list', 'fetch', 'verify'] as const, demandOption: true })
          .positional('names', {
            ...TARGETS,
            describe: 'Data sets, or papers and experiment files for the sets they use',
          })
          .options(DATA_OPTIONS)
          .example('$0 data fetch torres-thesis', 'Downloads what that paper needs')
          .example('$0 data verify', 'Checks every set on this machine'),
      async (given) => (await import('./data.ts')).dataCommand(given),
    )
    .command(
      'worker',
      'Compute cells from a queue until stopped',
      (command) =>
        command
          .options({
            queue: { ...QUEUE, demandOption: true },
            solver: {
              type: 'string',
              array: true,
              nargs: 1,
              describe: 'A solver file or program of your own that this worker may run, as --with takes it',
            },
            'lock-seconds': countOption(
              'lock-seconds',
              'How long after this worker vanishes its cells go to another [default: 20]',
            ),
            ...{ ...WORKER_OPTIONS, ...DATA_OPTIONS },
          })
          .example('$0 worker --queue redis://localhost', 'Serves "smobench run --queue redis://localhost"'),
      async (given) => (await import('./worker.ts')).workerCommand(given),
    )
    .command(
      'merge <folders..>',
      "Join shards' results, name missing cells and disagreements, and write the report",
      (command) =>
        command
          .positional('folders', {
            type: 'string',
            array: true,
            demandOption: true,
            describe: 'The --results folders of the shards',
          })
          .options({ ...FOLDER_OPTIONS, ...DATA_OPTIONS })
          .example('$0 merge shards/*', 'Into results/local'),
      async (given) => (await import('./merge.ts')).mergeCommand(given),
    )
    .command(
      'verify [targets..]',
      'Compute a sample of stored cells again, and exit 1 if one differs in any bit',
      (command) =>
        command
          .positional('targets', { ...TARGETS, defaultDescription: 'all that were run into --results' })
          .options({
            results: FOLDER_OPTIONS.results,
            seconds: {
              ...countOption('seconds', 'How long to compute; each solver gets a cell in any case'),
              default: 60,
            },
            seed: { ...countOption('seed', 'Chooses the sample'), default: 1 },
            ...{ ...WORKER_OPTIONS, ...DATA_OPTIONS },
          })
          .example('$0 verify --results results/reference', 'Does this build give the committed results?'),
      async (given) => (await import('./verify.ts')).verifyCommand(given),
    );
}
