// One fit by each of the two programs that ours is measured against.
import { spawnSync } from 'node:child_process';
import type { Prepared } from './cases.ts';

export interface Sample {
  readonly seconds: number;
  readonly objective: number;
}

/** Debian's, which is the one that sees its python3-sklearn. */
const PYTHON: string = process.env.SMOBENCH_PYTHON ?? '/usr/bin/python3';

// It is the faster on a dense array, unless nearly all of that would be zeros.
const SCIKIT_LEARN = `
import json, sys, time
from sklearn.datasets import load_svmlight_file
from sklearn.svm import SVC, SVR
x, y = load_svmlight_file(sys.argv[1])
x = x.toarray() if x.nnz >= 0.1 * x.shape[0] * x.shape[1] else type(x)((x.data, x.indices.astype("i"), x.indptr.astype("i")))
settings = json.loads(sys.argv[2])
model = (SVR if "epsilon" in settings else SVC)(cache_size=100, tol=0.001, verbose=True, **settings)
started = time.perf_counter()
model.fit(x, y)
print("seconds =", time.perf_counter() - started)
`;

function numberAfter(name: string, printed: string): number {
  return Number(new RegExp(`${name} = ([^,\\s]+)`).exec(printed)?.[1]);
}

/** The whole program. Its seconds are infinite if it passes `mostSeconds`. */
export function svmTrain({ path, settings }: Prepared, shrinking: 0 | 1, mostSeconds = 0): Sample {
  const { kernel, C, gamma, epsilon } = settings;
  const flags = { t: kernel === 'rbf' ? 2 : 0, c: C, g: gamma, h: shrinking, ...(epsilon && { s: 3, p: epsilon }) };
  const words = [...Object.entries(flags).flatMap(([flag, value]) => [`-${flag}`, `${value}`]), path, `${path}.model`];
  const started = performance.now();
  const { stdout, status, signal } = spawnSync('svm-train', words, {
    encoding: 'utf8',
    timeout: Math.ceil(1000 * mostSeconds),
  });
  const seconds = (performance.now() - started) / 1000;
  if (signal && mostSeconds > 0) return { seconds: Number.POSITIVE_INFINITY, objective: Number.NaN };
  if (status !== 0) throw new Error("svm-train did not run; install LIBSVM (Debian's libsvm-tools)");
  return { seconds, objective: numberAfter('obj', stdout) };
}

/** Its `fit` alone, on one thread. */
export function scikitLearn({ path, settings }: Prepared): Sample {
  const { stdout, stderr, status } = spawnSync(PYTHON, ['-c', SCIKIT_LEARN, path, JSON.stringify(settings)], {
    encoding: 'utf8',
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
  });
  if (status !== 0)
    throw new Error(`scikit-learn did not run; install python3-sklearn, or set SMOBENCH_PYTHON\n${stderr ?? ''}`);
  return { seconds: numberAfter('seconds', stdout), objective: numberAfter('obj', stdout) };
}
