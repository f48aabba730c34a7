// The forecasting task of Flake and Lawrence, "Efficient SVM regression training with SMO", 2002, section 5, on
//   dx/dt = 0.2 x(t - 17) / (1 + x(t - 17)^10) - 0.1 x(t).
// The paper gives the time step, 1, but no integrator, history or burn-in.
import type { Generator } from './generators.ts';

export const DELAY = 17;
const HISTORY = 1.2;
const BURN_IN = 1000;
const LAG = 6;
const HORIZON = 85;

export type Series = (t: number) => number;

/** The power is multiplied out: the last bit of Math.pow may vary by platform, and chaos would magnify it. */
function production(delayed: number): number {
  const square = delayed * delayed;
  const fourth = square * square;
  return (0.2 * delayed) / (1 + fourth * fourth * square);
}

/** x(t) for whole t >= 0, by classical Runge-Kutta steps. Halfway through a step the delayed value is interpolated. */
export function mackeyGlassSeries(): Series {
  const values = Array<number>(DELAY + 1).fill(HISTORY);
  return (t) => {
    for (let now = values.length - 1; now < DELAY + t; now++) {
      const [x, before, after] = [values[now], values[now - DELAY], values[now - DELAY + 1]];
      const halfway = production((before + after) / 2);
      const k1 = production(before) - 0.1 * x;
      const k2 = halfway - 0.1 * (x + k1 / 2);
      const k3 = halfway - 0.1 * (x + k2 / 2);
      const k4 = production(after) - 0.1 * (x + k3);
      values.push(x + (k1 + 2 * k2 + 2 * k3 + k4) / 6);
    }
    return values[DELAY + t];
  };
}

/** Rows of delayed values, the oldest of which is x(first). */
export function forecastingTask(about: string, makeSeries: () => Series, first: number): Generator {
  return {
    about,
    task: 'regression',
    features: 4,
    start(features) {
      const x = makeSeries();
      let t = first + LAG * (features - 1);
      return (point) => {
        for (let feature = 0; feature < features; feature++) point[feature] = x(t - LAG * feature);
        return x(HORIZON + t++);
      };
    },
  };
}

export const mackeyGlass: Generator = forecastingTask(
  'regression: the Mackey-Glass series 85 steps ahead, from values 6 steps apart; the seed has no effect',
  mackeyGlassSeries,
  BURN_IN,
);
