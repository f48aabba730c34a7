// A packed vector is `count` indices and, from the next multiple of 8 bytes, their values: float64, or if it is
// narrow, int8.

// @inline
function valuesOf(indices: usize, count: usize): usize {
  return indices + ((count + 1) >> 1) * 8;
}

// @inline
function term<Value>(dense: usize, indices: usize, values: usize, k: usize): f64 {
  return (load<Value>(values + k * sizeof<Value>()) as f64) * load<f64>(dense + load<u32>(indices + k * 4) * 8);
}

/** Four running sums, which take the entries in turn. */
function dot<Value>(dense: usize, indices: usize, count: usize): f64 {
  let values = valuesOf(indices, count);
  let a = 0.0;
  let b = 0.0;
  let c = 0.0;
  let d = 0.0;
  for (; count >= 4; count -= 4, values += 4 * sizeof<Value>(), indices += 16) {
    a += term<Value>(dense, indices, values, 0);
    b += term<Value>(dense, indices, values, 1);
    c += term<Value>(dense, indices, values, 2);
    d += term<Value>(dense, indices, values, 3);
  }
  for (let k: usize = 0; k < count; k++) a += term<Value>(dense, indices, values, k);
  return a + b + (c + d);
}

function add<Value>(dense: usize, indices: usize, count: usize, factor: f64): void {
  let values = valuesOf(indices, count);
  for (const end = indices + count * 4; indices < end; values += sizeof<Value>(), indices += 4) {
    const place = dense + load<u32>(indices) * 8;
    store<f64>(place, load<f64>(place) + factor * (load<Value>(values) as f64));
  }
}

export function packedDot(dense: usize, packed: usize, count: usize, narrow: bool): f64 {
  return narrow ? dot<i8>(dense, packed, count) : dot<f64>(dense, packed, count);
}

/** dense += factor * packed */
export function packedAdd(dense: usize, packed: usize, count: usize, narrow: bool, factor: f64): void {
  if (narrow) add<i8>(dense, packed, count, factor);
  else add<f64>(dense, packed, count, factor);
}
