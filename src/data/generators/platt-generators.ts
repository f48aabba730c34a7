// The two artificial sets of Platt, "Fast training of support vector machines using sequential minimal
// optimization", 1999, section 12.5.1.
import { InputError } from '../../support/errors.ts';
import type { Random } from '../random.ts';
import type { Generator } from './generators.ts';

const FEATURES = 300;
const SHARE_OF_ONES = 0.1;
/** With a few features, hardly any point lies outside the margin, or none. */
const MOST_DISCARDED = 10_000;

function drawBits(point: Float64Array, random: Random): void {
  for (let feature = 0; feature < point.length; feature++) point[feature] = random() < SHARE_OF_ONES ? 1 : 0;
}

export const plattSeparable: Generator = {
  about: '0/1 features, a tenth of them set, labelled by a random hyperplane; points within its margin are discarded',
  features: FEATURES,
  start(features, random) {
    const normal = Float64Array.from({ length: features }, () => 2 * random() - 1);
    return (point) => {
      for (let discarded = 0; discarded < MOST_DISCARDED; discarded++) {
        drawBits(point, random);
        const side = point.reduce((sum, bit, feature) => sum + bit * normal[feature], 0);
        if (Math.abs(side) > 1) return Math.sign(side);
      }
      throw new InputError(`platt-separable: with "features: ${features}" no point clears the margin; ask for more`);
    };
  },
};

export const plattRandom: Generator = {
  about: '0/1 features, a tenth of them set, with labels that are pure noise',
  features: FEATURES,
  draw(point, random) {
    drawBits(point, random);
    return random() < 0.5 ? 1 : -1;
  },
};
