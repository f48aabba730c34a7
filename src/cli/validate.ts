import { loadDataset } from '../data/load.ts';
import { PROFILES } from '../experiment/experiment.ts';
import { loadExperiment } from '../experiment/load.ts';
import { planExperiment } from '../experiment/plan.ts';
import { findExperimentFiles, shippedName } from '../experiment/targets.ts';
import { InputError } from '../support/errors.ts';
import { type DataArguments, dataDirectory } from './options.ts';
import { EXIT, print, warn } from './output.ts';

/** The user's own data files are read too; catalogue data is checked when it is used. */
async function validateFile(file: string, folder: string | undefined): Promise<void> {
  const experiment = await loadExperiment(file);
  for (const { spec } of experiment.datasets) {
    if (spec && 'file' in spec.source) for (const note of (await loadDataset(spec, folder)).notes ?? []) warn(note);
  }
  const sizes = PROFILES.map(
    (profile) => `${profile} ${planExperiment(experiment, profile).filter(({ wanted }) => wanted).length}`,
  );
  print(`${shippedName(file) ?? file}: valid; cells: ${sizes.join(', ')}`);
}

export async function validateCommand(given: DataArguments & { readonly targets: readonly string[] }): Promise<void> {
  const folder = dataDirectory(given);
  for (const file of findExperimentFiles(given.targets)) {
    await validateFile(file, folder).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      warn(`smobench: ${error.message}`);
      process.exitCode = EXIT.badInput;
    });
  }
}
