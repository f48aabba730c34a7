// Compiled into the module, these give the same bits everywhere. JavaScript's may differ by platform in the last.

export function exponential(x: f64): f64 {
  return Math.exp(x);
}

export function logarithm(x: f64): f64 {
  return Math.log(x);
}

export function logOnePlus(x: f64): f64 {
  return Math.log1p(x);
}
