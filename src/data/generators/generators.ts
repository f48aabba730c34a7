import type { Examples } from '../dataset.ts';
import { MatrixBuilder, sharedFloats } from '../matrix.ts';
import { bellCurve, type Random, seededRandom } from '../random.ts';
import { CORPUS_GENERATORS, type CorpusGenerator } from '../structured/generators.ts';
import { mackeyGlass } from './mackey-glass.ts';
import { mackeyGlassX87 } from './mackey-glass-x87.ts';
import { plattRandom, plattSeparable } from './platt-generators.ts';
import { twoGaussians } from './two-gaussians.ts';

/** Fills `point` and returns its label. */
type Draw = (point: Float64Array, random: Random) => number;

/** A generator whose rows share something, such as a hyperplane or a series, sets that up in `start`. */
export type Generator = {
  readonly about: string;
  readonly task?: 'regression';
  readonly features: number;
} & ({ readonly draw: Draw } | { start(features: number, random: Random): Draw });

function fill(point: Float64Array, draw: () => number): void {
  for (let feature = 0; feature < point.length; feature++) point[feature] = draw();
}

export const GENERATORS: Readonly<Record<string, Generator | CorpusGenerator>> = {
  ...CORPUS_GENERATORS,
  blobs: {
    about: 'two overlapping unit-variance clouds whose centres are 3 apart',
    features: 10,
    draw(point, random) {
      const label = random() < 0.5 ? 1 : -1;
      fill(point, () => bellCurve(random) + (1.5 * label) / Math.sqrt(point.length));
      return label;
    },
  },
  checkerboard: {
    about: 'a 4 x 4 board on the first two features of the cube [-1, 1]^d',
    features: 2,
    draw(point, random) {
      fill(point, () => 2 * random() - 1);
      return (Math.floor(2 * point[0]) + Math.floor(2 * (point[1] ?? 0))) % 2 === 0 ? 1 : -1;
    },
  },
  'two-gaussians': twoGaussians,
  votes: {
    about: '0/1 features, a tenth of them set; even and odd ones vote for the two classes, with noise',
    features: 100,
    draw(point, random) {
      fill(point, () => (random() < 0.1 ? 1 : 0));
      return point.reduce((sum, vote, feature) => sum + (feature % 2 ? -vote : vote), bellCurve(random)) > 0 ? 1 : -1;
    },
  },
  surface: {
    about: 'regression: a cubic surface over [-1, 1]^d, with noise of deviation 0.1',
    task: 'regression',
    features: 5,
    draw(point, random) {
      fill(point, () => 2 * random() - 1);
      return point.reduce(
        (sum, x, feature) => sum + x * x * point[(feature + 1) % point.length],
        0.1 * bellCurve(random),
      );
    },
  },
  'platt-separable': plattSeparable,
  'platt-random': plattRandom,
  'mackey-glass': mackeyGlass,
  'mackey-glass-x87': mackeyGlassX87(10_000),
  'mackey-glass-x87-late': mackeyGlassX87(30_000),
};

/** With the same seed, a longer set starts with the rows of a shorter one. */
export function generate(
  name: string,
  rows: number,
  seed: number,
  features: number = GENERATORS[name].features,
): Examples {
  const random = seededRandom(seed);
  const generator = GENERATORS[name];
  if ('make' in generator) return generator.make(rows, features, random);
  const draw = 'draw' in generator ? generator.draw : generator.start(features, random);
  const builder = new MatrixBuilder();
  const point = new Float64Array(features);
  const labels = new Float64Array(rows);
  for (let row = 0; row < rows; row++) {
    labels[row] = draw(point, random);
    for (let feature = 0; feature < features; feature++) builder.add(feature, point[feature]);
    builder.endRow();
  }
  return { matrix: builder.finish(features), labels: sharedFloats(labels) };
}
