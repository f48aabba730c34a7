import { parseDecimal } from '../data/text.ts';
import type { Cell } from '../experiment/cell.ts';
import type { Experiment, Profile } from '../experiment/experiment.ts';
import { loadExperiment } from '../experiment/load.ts';
import { type PlannedCell, planExperiment } from '../experiment/plan.ts';
import type { Selection } from '../experiment/selection.ts';
import { findExperimentFiles } from '../experiment/targets.ts';
import { unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';

export interface Plan {
  readonly experiment: Experiment;
  readonly cells: readonly PlannedCell[];
}

function parseSelection(text: string): Selection {
  const conditions = text.split(';').map((condition) => {
    const [, name, values] = /^\s*(\w+)\s*=(.+)$/.exec(condition) ?? [];
    if (!name) throw new InputError(`--only takes NAME=VALUE pairs such as "dataset=heart;C=1,10", not "${condition}"`);
    return [
      name,
      name === 'timed'
        ? values.trim() !== 'false'
        : values.split(',').map((value) => parseDecimal(value.trim()) ?? value.trim()),
    ];
  });
  return Object.fromEntries(conditions);
}

/** Every file is checked before anything runs. */
export async function loadPlans(targets: readonly string[], profile: string, only?: string): Promise<Plan[]> {
  const selection = only === undefined ? undefined : parseSelection(only);
  const plans: Plan[] = [];
  for (const file of findExperimentFiles(targets)) {
    const experiment = await loadExperiment(file);
    plans.push({ experiment, cells: planExperiment(experiment, profile as Profile, selection) });
  }
  if (!selection) return plans;
  const known = unique([
    'dataset',
    'solver',
    'timed',
    ...plans.flatMap(({ cells }) => cells.flatMap(({ parameters }) => Object.keys(parameters))),
  ]);
  const unknown = Object.keys(selection).find((name) => !known.includes(name));
  if (unknown) throw new InputError(`--only: ${unknownName('key', unknown, known)}`);
  if (wantedCells(plans).length === 0)
    throw new InputError(
      `--only "${only}" selects no cell of the ${profile} profile; check its values, or add --profile full`,
    );
  return plans;
}

export function wantedCells(plans: readonly Plan[]): Cell[] {
  return plans.flatMap(({ cells }) => cells.flatMap(({ cell, wanted }) => (cell && wanted ? [cell] : [])));
}
