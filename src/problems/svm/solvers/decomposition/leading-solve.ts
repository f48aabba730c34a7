/**
 * Solves H x = g on the largest leading block of H whose Cholesky pivots, before the root, all reach `leastPivot`.
 * The length of x is that block's size. `rowOf(u)` gives H_u0 to H_uu and is overwritten; rows after the first small
 * pivot are never asked for, which a library's factorisation of the whole matrix could not offer.
 */
export function solveLeadingBlock(
  rowOf: (u: number) => Float64Array,
  g: readonly number[],
  leastPivot: number,
): number[] {
  const L: Float64Array[] = [];
  const x: number[] = [];
  for (let u = 0; u < g.length; u++) {
    const row = rowOf(u);
    let pivot = row[u];
    let rest = g[u];
    for (let w = 0; w < u; w++) {
      const above = L[w];
      let entry = row[w];
      for (let k = 0; k < w; k++) entry -= row[k] * above[k];
      row[w] = entry / above[w];
      pivot -= row[w] * row[w];
      rest -= row[w] * x[w];
    }
    if (!(pivot >= leastPivot)) break;
    row[u] = Math.sqrt(pivot);
    L.push(row);
    x.push(rest / row[u]);
  }
  for (let u = x.length - 1; u >= 0; u--) {
    x[u] /= L[u][u];
    for (let w = 0; w < u; w++) x[w] -= L[u][w] * x[u];
  }
  return x;
}
