// Platt 1999, sections 12.2.3 and 12.2.4. The cache holds outputs without threshold and target, so that a new
// threshold changes none of them.
import type { EntryReader, KernelEntries } from '../../../../engine/kernel/kernel-entries.ts';
import { requireRoom } from '../../../core/memory.ts';
import type { FitInput } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Run } from '../../../core/solver-run.ts';
import type { Dual } from '../../dual/dual.ts';
import type { Coefficients } from './coefficients.ts';

export const STORAGE_PARAMETERS = {
  sparse: { about: 'Skip zeros in dot products; only the time depends on it', default: true },
} as const satisfies Parameters;

export function entriesOf({ kernel }: Dual, { settings }: Run, { dataset, train, memory }: FitInput): KernelEntries {
  const { sparse } = settings.of(STORAGE_PARAMETERS);
  // Each value comes with an index of half its size.
  if (!sparse) requireRoom(memory, 1.5 * train.length * dataset.matrix.columns, 'the data with sparse=false');
  return kernel.entries(sparse ? 'sparse' : 'dense');
}

/** The kernel expansion at the training points. */
export interface Outputs {
  at(t: number): number;
  /** Call after setting a step's coefficients, for each of them. Their outputs must have been read before the step. */
  changed(t: number, change: number): void;
}

/** The outputs at the dual's starting point, which a warm start makes other than 0. */
export function startingOutputs({ kernel, problem, v }: Dual): Float64Array {
  return Float64Array.from(kernel.points, (_, t) => problem.z[t] - v.values[t]);
}

/** Stores nothing: an output is a sum over the support vectors. */
export function summedOutputs({ support, values }: Coefficients, entries: EntryReader): Outputs {
  return {
    at(t) {
      const { members, size } = support;
      const Kt = entries.read(t, members, size);
      let sum = 0;
      for (let k = 0; k < size; k++) sum += values[members[k]] * Kt[k];
      return sum;
    },
    changed() {},
  };
}

/** With the linear kernel, an output is one product with the weight vector (12.12); otherwise it is summed. */
export function freshOutputs(coefficients: Coefficients, entries: KernelEntries): Outputs {
  if (!entries.isLinear) return summedOutputs(coefficients, entries);
  const w = new Float64Array(entries.features);
  for (const [t, value] of coefficients.values.entries()) if (value !== 0) entries.addPoint(w, t, value);
  return { at: (t) => entries.dot(w, t), changed: (t, change) => entries.addPoint(w, t, change) };
}

/** Keeps the outputs of the free points up to date (12.11), and gets any other from `fresh`. */
export function errorCache({ dual, free }: Coefficients, entries: EntryReader, fresh: Outputs): Outputs {
  const outputs = startingOutputs(dual);
  return {
    at(t) {
      if (!free.has(t)) outputs[t] = fresh.at(t);
      return outputs[t];
    },
    changed(t, change) {
      const { members, size } = free;
      const Kt = entries.read(t, members, size);
      for (let k = 0; k < size; k++) outputs[members[k]] += change * Kt[k];
      fresh.changed(t, change);
    },
  };
}
