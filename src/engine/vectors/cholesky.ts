// Cholesky factorisation on the engine's vector loop. docs/problems/textbook.md has its times beside ml-matrix's.
import { padded, withArena } from '../wasm/heap.ts';
import { loopsFor } from '../wasm/loops.ts';
import type { Check } from './check.ts';

/** The rows of a symmetric matrix. Only the upper triangle is used. */
export type Symmetric = readonly ArrayLike<number>[];

export interface Factor {
  /** What had to be added to the diagonal. */
  readonly ridge: number;
  solve(right: ArrayLike<number>): Float64Array;
}

/** Rows that are eliminated together, so that each earlier row is read from memory once for all of them. */
const PANEL = 16;

/** U with U'U = rows + diag(extra), by rows of padded length; undefined if that matrix is not positive definite. */
function upperFactor(rows: Symmetric, extra: (t: number) => number, check?: Check): Float64Array | undefined {
  const [n, stride] = [rows.length, padded(rows.length)];
  const loops = loopsFor('float64');
  return withArena((arena) => {
    const U = arena.floats(n * stride);
    const address = U.byteOffset;
    const eliminate = (s: number, k: number, from: number): void =>
      loops.addRow(
        address + 8 * (s * stride + from),
        address + 8 * (k * stride + from),
        stride - from,
        -U[k * stride + s],
      );
    for (let first = 0; first < n; first += PANEL) {
      check?.();
      const end = Math.min(n, first + PANEL);
      for (let s = first; s < end; s++) U.set(rows[s], s * stride);
      for (let k = 0; k < first; k++) for (let s = first; s < end; s++) eliminate(s, k, first);
      for (let s = first; s < end; s++) {
        for (let k = first; k < s; k++) eliminate(s, k, first);
        const pivot = Math.sqrt(U[s * stride + s] + extra(s));
        if (!(pivot > 0)) return undefined;
        U[s * stride + s] = pivot;
        for (let t = s + 1; t < n; t++) U[s * stride + t] /= pivot;
      }
    }
    return U.slice();
  });
}

function substitute(U: Float64Array, right: ArrayLike<number>): Float64Array {
  const x = new Float64Array(right);
  const [n, stride] = [x.length, padded(x.length)];
  for (let s = 0; s < n; s++) {
    x[s] /= U[s * stride + s];
    for (let t = s + 1; t < n; t++) x[t] -= U[s * stride + t] * x[s];
  }
  for (let s = n - 1; s >= 0; s--) {
    let sum = x[s];
    for (let t = s + 1; t < n; t++) sum -= U[s * stride + t] * x[t];
    x[s] = sum / U[s * stride + s];
  }
  return x;
}

/** Factorises rows + diag(diagonal) + ridge I. The ridge starts at `least` > 0, and grows by hundreds until it can. */
export function cholesky(rows: Symmetric, least: number, diagonal?: ArrayLike<number>, check?: Check): Factor {
  for (let ridge = least; ridge > 0 && Number.isFinite(ridge); ridge *= 100) {
    const U = upperFactor(rows, (t) => (diagonal?.[t] ?? 0) + ridge, check);
    if (U) return { ridge, solve: (right) => substitute(U, right) };
  }
  throw new Error('a matrix could not be factorised; scale the data');
}
