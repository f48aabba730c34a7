import type { Conformance } from '../core/problem.ts';
import { denseRows, dot } from '../core/reference/dense.ts';
import { minimiseQuadratic } from '../core/reference/quadratic.ts';
import { awkwardDatasets, datasetOf } from '../core/reference/small-data.ts';
import { LASSO_PARAMETERS } from './task.ts';

export const lassoConformance: Conformance = {
  cases(seed) {
    const datasets = awkwardDatasets('real', seed);
    const [{ matrix, labels }] = datasets.values();
    const [points, targets] = [denseRows(matrix), [...labels]];
    const repeated = points.map((point) => [0, ...point, point[0], -point[1]]);
    const wide = points.slice(0, 4).map(([x, y, z]) => [x, y, z, x * y, y * z, x * z, x * x]);
    datasets.set('an empty feature and repeated ones', datasetOf(repeated, targets));
    datasets.set('more features than rows', datasetOf(wide, targets.slice(0, 4)));
    return [...datasets].flatMap(([name, dataset]) =>
      [0.01, 0.3, 1.5].map((lambdaRel) => ({ name, dataset, settings: { lambdaRel, tol: 1e-8 } })),
    );
  },
  /** With w = u - v and u, v >= 0, the 1-norm is linear. */
  optimum({ matrix, labels }, settings) {
    const [rows, y] = [denseRows(matrix), [...labels]];
    const Z = [1, -1].flatMap((sign) => rows[0].map((_, k) => rows.map((row) => sign * row[k])));
    const correlations = Z.map((column) => dot(column, y) / y.length);
    const { lambda, lambdaRel, lambdaFactor } = settings.of(LASSO_PARAMETERS);
    const base = lambda ?? lambdaRel * Math.max(...correlations);
    const Q = Z.map((column) => Z.map((other) => dot(column, other) / y.length));
    const s = correlations.map((value) => value - base * lambdaFactor);
    return (
      dot(y, y) / (2 * y.length) + minimiseQuadratic({ Q, s, lower: 0, upper: Number.POSITIVE_INFINITY }).objective
    );
  },
};
