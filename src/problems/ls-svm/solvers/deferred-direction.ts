/**
 * The recurrence s = r s + e_j - e_i, alpha += rho s, at a constant cost per step. Nothing reads s or alpha between
 * steps, so the steps are logged and applied n at a time: going backwards, the pair of step k enters alpha with the
 * weight w_k = rho_k + r_(k+1) w_(k+1).
 */
export class DeferredDirection {
  private readonly alpha: Float64Array;
  /** As it was before the logged steps. */
  private readonly s: Float64Array;
  private readonly i: Int32Array;
  private readonly j: Int32Array;
  private readonly r: Float64Array;
  private readonly rho: Float64Array;
  private steps = 0;

  constructor(alpha: Float64Array) {
    const { length } = alpha;
    this.alpha = alpha;
    this.s = new Float64Array(length);
    this.i = new Int32Array(length);
    this.j = new Int32Array(length);
    this.r = new Float64Array(length);
    this.rho = new Float64Array(length);
  }

  turnAndStep(r: number, i: number, j: number, rho: number): void {
    if (this.steps === this.alpha.length) this.flush();
    const k = this.steps++;
    this.i[k] = i;
    this.j[k] = j;
    this.r[k] = r;
    this.rho[k] = rho;
  }

  /** Adds the logged steps to a copy of alpha. */
  addTo(alpha: Float64Array): void {
    const { s, i, j, r, rho } = this;
    let weight = 0;
    for (let k = this.steps - 1; k >= 0; k--) {
      weight += rho[k];
      alpha[j[k]] += weight;
      alpha[i[k]] -= weight;
      weight *= r[k];
    }
    for (let t = 0; t < s.length; t++) alpha[t] += weight * s[t];
  }

  private flush(): void {
    const { s, i, j, r } = this;
    this.addTo(this.alpha);
    const fresh = new Float64Array(s.length);
    let factor = 1;
    for (let k = this.steps - 1; k >= 0; k--) {
      fresh[j[k]] += factor;
      fresh[i[k]] -= factor;
      factor *= r[k];
    }
    for (let t = 0; t < s.length; t++) s[t] = factor * s[t] + fresh[t];
    this.steps = 0;
  }
}
