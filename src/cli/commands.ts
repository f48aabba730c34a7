// The commands' flags and help.
import type { Argv } from 'yargs';
import { DATA_OPTIONS, FOLDER_OPTIONS, ONLY_OPTION, textOption, WORKER_OPTIONS } from './options.ts';

const PROFILE = { ...textOption('How much of each experiment'), choices: ['quick', 'standard', 'full'] } as const;
const TARGETS = {
  type: 'string',
  array: true,
  default: [] as string[],
  describe: 'Experiment files, folders, or shipped names such as torres-thesis',
} as const;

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
            ...ONLY_OPTION,
            ...WORKER_OPTIONS,
            ...FOLDER_OPTIONS,
            ...DATA_OPTIONS,
          })
          .example('$0 run torres-thesis --profile quick', 'The cells that need no further data')
          .example('$0 run my-experiment.yaml --jobs 4', 'Your own experiment'),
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
            describe: 'A LIBSVM, CSV or ARFF file, or a catalogue name',
          })
          .options({
            problem: { ...textOption('See "smobench list problems"'), default: 'c-svc' },
            solver: textOption('See "smobench list solvers" [default: smo2]'),
            c: { ...textOption('The penalty C [default: 1]'), alias: 'C' },
            g: { ...textOption('gamma in exp(-gamma |x-z|^2) [default: 1/d]'), alias: 'gamma' },
            p: { ...textOption('epsilon of regression [default: 0.1]'), alias: 'epsilon' },
            kernel: textOption('rbf, linear, polynomial or sigmoid [default: rbf]'),
            degree: textOption('Of the polynomial kernel [default: 3]'),
            coef0: textOption('Of the polynomial and sigmoid kernels [default: 0]'),
            tol: textOption('Stopping tolerance [default: 0.001]'),
            cache: textOption('Row cache in MB [default: 100]'),
            numerics: textOption('float64 or libsvm [default: float64]'),
            shrinking: { type: 'boolean', describe: 'Set aside variables that have settled on a bound' },
            'max-iterations': textOption('Iteration limit'),
            'time-limit': textOption('Time limit in seconds'),
            set: { type: 'string', array: true, nargs: 1, describe: 'Any other setting, as NAME=VALUE' },
            test: textOption('A file or catalogue name to score the model on'),
            label: textOption('The label column of a CSV file: its name, or its number from 1'),
            positive: textOption('The class that stands against the rest'),
            missing: {
              ...textOption('What to do with missing values [default: refuse them]'),
              choices: ['drop', 'mean', 'zero'],
            },
            task: { ...textOption('For a problem that does both'), choices: ['classification', 'regression'] },
            json: { type: 'boolean', describe: 'Print one JSON object' },
            memory: WORKER_OPTIONS.memory,
            ...DATA_OPTIONS,
          })
          .example('$0 solve heart --solver csmo -c 10', 'Conjugate SMO on bundled data')
          .example('$0 solve train.csv --test test.csv --json', 'Your own data'),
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
            ...FOLDER_OPTIONS,
            ...DATA_OPTIONS,
          })
          .example('$0 report --results results/reference', 'The committed results, as HTML'),
      async (given) => (await import('./report.ts')).reportCommand(given),
    )
    .command(
      'list [what]',
      'Show the papers, experiments, problems, solvers, metrics and data sets',
      (command) =>
        command
          .positional('what', {
            choices: ['papers', 'experiments', 'problems', 'solvers', 'metrics', 'datasets'] as const,
          })
          .options(DATA_OPTIONS)
          .example('$0 list problems', 'Each problem with its settings'),
      async (given) => (await import('./list.ts')).listCommand(given),
    )
    .command(
      'validate [targets..]',
      'Check experiment files without running them',
      (command) =>
        command
          .positional('targets', { ...TARGETS, defaultDescription: 'every paper' })
          .options(DATA_OPTIONS)
          .example('$0 validate my-experiment.yaml', 'Names the line of any mistake'),
      async (given) => (await import('./validate.ts')).validateCommand(given),
    );
}
