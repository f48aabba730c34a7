// The analytical step of Flake and Lawrence 2002, Table 1, whose lines 7 and 10 need absolute values.
// A pair is given by its signed multipliers, the curvature eta, and slope = E_u - E_v.

export interface SignedPair {
  readonly lambdaU: number;
  readonly lambdaV: number;
  readonly slope: number;
  /** Positive. */
  readonly eta: number;
}

/** The lambda_v that minimises the objective while the pair's sum stays as it is. */
export function bestLambda({ lambdaU, lambdaV, slope, eta }: SignedPair, epsilon: number, C: number): number {
  const s = lambdaU + lambdaV;
  const delta = (2 * epsilon) / eta;
  let v = lambdaV + slope / eta;
  const u = s - v;
  if (u * v < 0) {
    if (Math.abs(v) >= delta && Math.abs(u) >= delta) v -= Math.sign(v) * delta;
    else v = Math.abs(v) > Math.abs(u) ? s : 0;
  }
  return Math.min(C, s + C, Math.max(v, s - C, -C));
}

/** The change in the objective if lambda_v becomes v: equation (20), simplified. */
export function objectiveChange({ lambdaU, lambdaV, slope, eta }: SignedPair, epsilon: number, v: number): number {
  const t = v - lambdaV;
  const lengthening = Math.abs(v) - Math.abs(lambdaV) + (Math.abs(lambdaU - t) - Math.abs(lambdaU));
  return t * ((eta * t) / 2 - slope) + epsilon * lengthening;
}
