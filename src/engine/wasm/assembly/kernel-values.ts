// From dot products to kernel values. Counts are multiples of 16.
import { gaussian } from './gaussian';
import { loadPair, storePair } from './lanes';
import { toEntries } from './vectors';

// Places in KERNEL_NAMES.
export const RBF = 0;
const LINEAR = 1;
const POLYNOMIAL = 2;

/** out = (gamma dots + coef0)^degree, by repeated squaring from the low bit, which is how LIBSVM rounds it. */
function polynomial(out: usize, dots: usize, count: usize, gamma: f64, coef0: f64, degree: i32): void {
  const slope = f64x2.splat(gamma);
  const offset = f64x2.splat(coef0);
  const one = f64x2.splat(1);
  for (let pair: usize = 0; pair < count >> 1; pair++) {
    let square = f64x2.add(f64x2.mul(slope, loadPair<f64>(dots, pair)), offset);
    let power = one;
    for (let bits = degree; bits > 0; bits >>= 1) {
      if (bits & 1) power = f64x2.mul(power, square);
      square = f64x2.mul(square, square);
    }
    storePair<Entry>(out, pair, power);
  }
}

function sigmoid(out: usize, dots: usize, count: usize, gamma: f64, coef0: f64): void {
  for (let t: usize = 0; t < count; t++) {
    store<Entry>(out + t * sizeof<Entry>(), Math.tanh(gamma * load<f64>(dots + t * 8) + coef0) as Entry);
  }
}

/** `norms` and `norm` are the squared lengths on the two sides. */
export function kernelValues(
  out: usize,
  dots: usize,
  norms: usize,
  count: usize,
  norm: f64,
  kernel: i32,
  gamma: f64,
  coef0: f64,
  degree: i32,
): void {
  if (kernel === RBF) gaussian(out, dots, norms, count, norm, gamma);
  else if (kernel === LINEAR) toEntries(out, dots, count);
  else if (kernel === POLYNOMIAL) polynomial(out, dots, count, gamma, coef0, degree);
  else sigmoid(out, dots, count, gamma, coef0);
}
