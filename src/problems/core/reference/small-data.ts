import { assemble, type Dataset } from '../../../data/dataset.ts';
import { denseMatrix } from '../../../data/matrix.ts';
import { bellCurve, seededRandom } from '../../../data/random.ts';

export function datasetOf(points: readonly (readonly number[])[], labels: readonly number[]): Dataset {
  return assemble({ matrix: denseMatrix(points), labels: Float64Array.from(labels) });
}

/** A few points in three dimensions, by name: in general position, with repeats, and with one under two labels. */
export function awkwardDatasets(labels: 'binary' | 'real', seed: number): Map<string, Dataset> {
  const random = seededRandom(seed);
  const points = Array.from({ length: 6 + Math.floor(8 * random()) }, (_, row) => [
    bellCurve(random) + (row % 2),
    bellCurve(random),
    bellCurve(random),
  ]);
  const targets = points.map(([x, z], row) =>
    labels === 'binary' ? 2 * (row % 2) - 1 : x * z + bellCurve(random) / 4,
  );
  return new Map([
    ['distinct points', datasetOf(points, targets)],
    ['duplicate points', datasetOf([...points, ...points.slice(0, 3)], [...targets, ...targets.slice(0, 3)])],
    ['one point under two labels', datasetOf([...points, points[0]], [...targets, -targets[0]])],
  ]);
}
