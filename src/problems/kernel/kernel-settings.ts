// The settings that every kernel problem takes, and the kernel matrix that they describe.
import type { Dataset } from '../../data/dataset.ts';
import { Evaluator } from '../../engine/kernel/evaluator.ts';
import { KERNEL_NAMES, type Kernel } from '../../engine/kernel/kernel.ts';
import { KernelMatrix } from '../../engine/kernel/kernel-matrix.ts';
import { DOT_RULES } from '../../engine/kernel/whole-steps.ts';
import type { Ties } from '../../engine/vectors/gradient.ts';
import type { Arena } from '../../engine/wasm/heap.ts';
import type { Measurements } from '../core/metrics.ts';
import type { FitInput } from '../core/problem.ts';
import type { Parameters, Settings } from '../core/settings.ts';

const WIDTH = { above: 0, group: 'width' };

export const KERNEL_PARAMETERS = {
  kernel: { about: 'Kernel function', choices: KERNEL_NAMES, default: 'rbf' },
  gamma: {
    ...WIDTH,
    about: 'gamma in exp(-gamma |x-z|^2) and in (gamma x.z + coef0); 1/d, for d features, if no width is given',
  },
  gammaRel: { ...WIDTH, about: 'In place of gamma: gamma = gammaRel / d, for d features' },
  sigma: { ...WIDTH, about: 'In place of gamma: the width in exp(-|x-z|^2 / (2 sigma^2))' },
  sigma2: { ...WIDTH, about: 'In place of gamma: sigma squared, as in exp(-|x-z|^2 / (2 sigma2))' },
  twoSigma2: { ...WIDTH, about: 'In place of gamma: twice sigma squared, as in exp(-|x-z|^2 / twoSigma2)' },
  gammaDigits: {
    about: 'Round gamma to this many significant digits, as a command line would',
    least: 1,
    most: 17,
    integer: true,
  },
  degree: { about: 'Degree of the polynomial kernel', default: 3, least: 1, most: 100, integer: true },
  coef0: { about: 'Constant term of the polynomial and sigmoid kernels', default: 0 },
  cacheMB: { about: 'Size of the counted row cache, in MB', default: 100, least: 0 },
  numerics: { about: 'Row precision, row order and tie rule', choices: ['float64', 'libsvm'], default: 'float64' },
  ties: {
    about: 'Which of equal candidates is selected; first for float64, last for libsvm',
    choices: ['first', 'last'],
  },
  dots: {
    about: 'With grid, features that lie on a regular grid, such as pixels, are summed as whole steps and then scaled',
    choices: DOT_RULES,
  },
} as const satisfies Parameters;

function gammaOf(settings: Settings, features: number): number {
  const { sigma, sigma2, twoSigma2, gamma, gammaRel = 1 } = settings.of(KERNEL_PARAMETERS);
  if (sigma !== undefined) return 1 / (2 * sigma * sigma);
  if (sigma2 !== undefined) return 1 / (2 * sigma2);
  if (twoSigma2 !== undefined) return 1 / twoSigma2;
  return gamma ?? gammaRel / features;
}

export function kernelOf(settings: Settings, { features }: Dataset): Kernel {
  const { kernel: name, gammaDigits = 17, coef0, degree } = settings.of(KERNEL_PARAMETERS);
  return { name, gamma: Number(gammaOf(settings, features).toPrecision(gammaDigits)), coef0, degree };
}

export function usesLibsvmNumerics(settings: Settings): boolean {
  return settings.of(KERNEL_PARAMETERS).numerics === 'libsvm';
}

export function tiesOf(settings: Settings): Ties {
  return settings.of(KERNEL_PARAMETERS).ties ?? (usesLibsvmNumerics(settings) ? 'last' : 'first');
}

/** The training rows in the order that solvers see: as given, or with LIBSVM's numerics the positive class first. */
export function orderedRows({ dataset, train }: FitInput, settings: Settings): Int32Array {
  if (!usesLibsvmNumerics(settings)) return train;
  const ordered = new Int32Array(train.length);
  const positives = train.filter((row) => dataset.labels[row] > 0);
  ordered.set(positives);
  ordered.set(
    train.filter((row) => dataset.labels[row] <= 0),
    positives.length,
  );
  return ordered;
}

export function openKernel(
  { dataset, pool, memory, otherCachesMB }: FitInput,
  points: Int32Array,
  settings: Settings,
  arena: Arena,
): KernelMatrix {
  const evaluator = new Evaluator(
    dataset.matrix,
    kernelOf(settings, dataset),
    usesLibsvmNumerics(settings) ? 'float32' : 'float64',
    settings.of(KERNEL_PARAMETERS).dots,
  );
  return new KernelMatrix({
    evaluator,
    points,
    pool,
    cacheMB: settings.of(KERNEL_PARAMETERS).cacheMB,
    otherCachesMB,
    memory,
    arena,
  });
}

export function kernelCounts({ counts }: Pick<KernelMatrix, 'counts'>): Measurements {
  return { 'kernel-evaluations': counts.evaluations, 'kernel-rows': counts.rowsRequested, 'cache-hits': counts.hits };
}
