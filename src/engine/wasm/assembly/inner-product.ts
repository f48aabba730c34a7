import { loadPair } from './lanes';

// @inline
function addProduct(sum: v128, x: usize, z: usize, pair: usize): v128 {
  return f64x2.add(sum, f64x2.mul(loadPair<f64>(x, pair), loadPair<f64>(z, pair)));
}

/** x . z of two float64 vectors. Eight running sums, in a fixed order, keep one addition from waiting for the last. */
export function innerProduct(x: usize, z: usize, count: usize): f64 {
  let first = f64x2.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (const end = x + count * 8; x < end; x += 64, z += 64) {
    first = addProduct(first, x, z, 0);
    second = addProduct(second, x, z, 1);
    third = addProduct(third, x, z, 2);
    fourth = addProduct(fourth, x, z, 3);
  }
  const sum = f64x2.add(f64x2.add(first, second), f64x2.add(third, fourth));
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}
