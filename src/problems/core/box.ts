// The optimality conditions of a dual with a box and the equality y'a = d, after Keerthi et al. (2001): it is solved when
// no variable of Up has a larger v = -y * gradient than one of Low. The loops in wasm/assembly/vectors.ts state the same
// two sets for several variables at once.

/** Up: y a can rise without a leaving the box. */
export function isUp(y: number, a: number, upper: number, lower = 0): boolean {
  return y > 0 ? a < upper : a > lower;
}

/** Low: y a can fall. */
export function isLow(y: number, a: number, upper: number, lower = 0): boolean {
  return y > 0 ? a > lower : a < upper;
}

/** How far y a can rise in the box from 0 to C. With -y, how far it can fall. */
export function roomUp(y: number, a: number, C: number): number {
  return y > 0 ? C - a : a;
}
