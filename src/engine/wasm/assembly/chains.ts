// Linear chains. Weights hold one block of `labels` values per feature. Scores hold one row of `stride` values per
// token, a multiple of 8; what lies beyond `labels` is computed from the next block and never used.
import { loadPair, storePair } from './lanes';

/** scores[t][y] = the sum over token t's features f of value * weights[f][y]. `starts` points at the first token. */
export function tokenScores(
  scores: usize,
  stride: usize,
  weights: usize,
  labels: usize,
  starts: usize,
  length: usize,
  indices: usize,
  values: usize,
): void {
  for (let t: usize = 0; t < length; t++, scores += stride * 8) {
    const first = load<u32>(starts + t * 4) as usize;
    const end = load<u32>(starts + t * 4, 4) as usize;
    for (let label: usize = 0; label < labels; label += 8) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let k = first; k < end; k++) {
        const block = weights + (load<u32>(indices + k * 4) * labels + label) * 8;
        const value = v128.load64_splat(values + k * 8);
        a = f64x2.add(a, f64x2.mul(value, loadPair<f64>(block, 0)));
        b = f64x2.add(b, f64x2.mul(value, loadPair<f64>(block, 1)));
        c = f64x2.add(c, f64x2.mul(value, loadPair<f64>(block, 2)));
        d = f64x2.add(d, f64x2.mul(value, loadPair<f64>(block, 3)));
      }
      const out = scores + label * 8;
      storePair<f64>(out, 0, a);
      storePair<f64>(out, 1, b);
      storePair<f64>(out, 2, c);
      storePair<f64>(out, 3, d);
    }
  }
}

/** Viterbi's recursion, in place: scores[t][y] += max over p of scores[t - 1][p] + transitions[p][y]. */
export function bestPrefixes(scores: usize, stride: usize, transitions: usize, labels: usize, length: usize): void {
  for (let t: usize = 1; t < length; t++, scores += stride * 8) {
    for (let label: usize = 0; label < labels; label += 8) {
      let a = f64x2.splat(f64.NEGATIVE_INFINITY);
      let b = a;
      let c = a;
      let d = a;
      for (let p: usize = 0, block = transitions + label * 8; p < labels; p++, block += labels * 8) {
        const before = v128.load64_splat(scores + p * 8);
        a = f64x2.pmax(a, f64x2.add(before, loadPair<f64>(block, 0)));
        b = f64x2.pmax(b, f64x2.add(before, loadPair<f64>(block, 1)));
        c = f64x2.pmax(c, f64x2.add(before, loadPair<f64>(block, 2)));
        d = f64x2.pmax(d, f64x2.add(before, loadPair<f64>(block, 3)));
      }
      const out = scores + (stride + label) * 8;
      storePair<f64>(out, 0, f64x2.add(a, loadPair<f64>(out, 0)));
      storePair<f64>(out, 1, f64x2.add(b, loadPair<f64>(out, 1)));
      storePair<f64>(out, 2, f64x2.add(c, loadPair<f64>(out, 2)));
      storePair<f64>(out, 3, f64x2.add(d, loadPair<f64>(out, 3)));
    }
  }
}
