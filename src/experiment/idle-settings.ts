// Finds the settings that are valid and yet change no cell.
import { parametersOf } from '../problems/core/fit.ts';
import type { Parameters, Value } from '../problems/core/settings.ts';
import { listOf } from '../support/collections.ts';
import type { Path, YamlFile } from './document.ts';
import type { DatasetUse, Layer, Protocol, SolverUse } from './experiment.ts';
import { layerOf } from './plan.ts';

/** The kernels that read a setting, or a group of them. */
const KERNELS: Readonly<Record<string, readonly Value[]>> = {
  width: ['rbf', 'polynomial', 'sigmoid'],
  gammaDigits: ['rbf', 'polynomial', 'sigmoid'],
  coef0: ['polynomial', 'sigmoid'],
  degree: ['polynomial'],
};

function namesIn({ settings, grid }: Layer): string[] {
  return [...Object.keys(settings), ...Object.keys(grid)];
}

function slotOf(parameters: Parameters, name: string): string {
  return parameters[name]?.group ?? name;
}

/** Why `name`, given in `layer`, does nothing for this solver on this data; undefined if it does something. */
function whyIdle(
  name: string,
  layer: Layer,
  protocol: Protocol,
  dataset: DatasetUse,
  use: SolverUse,
): string | undefined {
  const parameters = parametersOf(use.problem, use.solver);
  if (!(name in parameters)) return '';
  const slot = slotOf(parameters, name);
  const layers: Layer[] = [protocol, dataset, use];
  const later = layers.slice(layers.indexOf(layer) + 1).flatMap(namesIn);
  if (later.some((other) => slotOf(parameters, other) === slot)) return 'data sets or solvers set their own';
  const { settings, grid } = layerOf(protocol, dataset, use);
  const kernels = listOf(grid.kernel ?? settings.kernel ?? parameters.kernel?.default);
  if (Object.hasOwn(KERNELS, slot) && kernels.length > 0 && !kernels.some((kernel) => KERNELS[slot].includes(kernel)))
    return `the ${kernels.join(' or ')} kernel has no ${name}`;
  return name === 'warmStart' && settings.warmStart && !grid.C ? 'there is no grid of C to start along' : undefined;
}

export function warnOfIdleSettings(file: YamlFile, protocol: Protocol): void {
  const { datasets, solvers } = protocol;
  const check = (path: Path, layer: Layer, reached: readonly DatasetUse[], takers: readonly SolverUse[]): void => {
    for (const name of namesIn(layer)) {
      const reasons = reached.flatMap((dataset) => takers.map((use) => whyIdle(name, layer, protocol, dataset, use)));
      if (reasons.includes(undefined)) continue;
      file.warn(
        [...path, name in layer.grid ? 'grid' : 'settings', name],
        `no solver takes this ${name}, since ${reasons.find((reason) => reason)}; remove it`,
      );
    }
  };
  check([], protocol, datasets, solvers);
  for (const [index, dataset] of datasets.entries()) check(['datasets', index], dataset, [dataset], solvers);
  for (const [index, use] of solvers.entries()) check(['solvers', index], use, datasets, [use]);
}
