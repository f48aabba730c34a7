// Keerthi, Duan, Shevade and Poo, "A fast dual algorithm for kernel logistic regression", 2005, section 6.

import { bellCurve } from '../random.ts';
import type { Generator } from './generators.ts';

export const twoGaussians: Generator = {
  about: 'clouds at (-2, 0) with variances (1, 2), and at (2, 0) with variances (2, 1); further features are noise',
  features: 2,
  draw(point, random) {
    const label = random() < 0.5 ? 1 : -1;
    const wide = label > 0 ? 1 : 0;
    for (let feature = 0; feature < point.length; feature++)
      point[feature] = bellCurve(random) * (feature === wide ? Math.SQRT2 : 1);
    point[0] -= 2 * label;
    return label;
  },
};

/** log P(y = 1 | x, z) - log P(y = -1 | x, z). The two covariances have one determinant. */
export function twoGaussiansLogOdds(x: number, z: number): number {
  return ((x - 2) * (x - 2)) / 4 + (z * z) / 2 - ((x + 2) * (x + 2)) / 2 - (z * z) / 4;
}
