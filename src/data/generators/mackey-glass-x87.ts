// The series behind the tables of Flake and Lawrence (see mackey-glass.ts), as the program mg of Flake's book "The
// Computational Beauty of Nature" gives it with a step of 1 on an x87 unit. The series is chaotic, so every rounding
// matters: with doubles throughout, it is another one after about 4000 steps.
import { add, divide, type Extended, fromDouble, multiply, subtract, toDouble } from './extended-precision.ts';
import type { Generator } from './generators.ts';
import { DELAY, forecastingTask, type Series } from './mackey-glass.ts';

const HISTORY = 1.23456789;
const DECIMALS = 6;
/** The program drops seven values more than it is told to skip, and x(1) is the first new one. */
const OFFSET = 8;
const [ONE, HALF, GAIN, DECAY] = [1, 0.5, 0.2, 0.1].map(fromDouble);

const square = (value: Extended): Extended => multiply(value, value);

/** Heun's step, with the same delayed value in both slopes. Only p and the result are rounded to doubles. */
function step(current: number, delayed: number): number {
  const [x, z] = [fromDouble(current), fromDouble(delayed)];
  const z2 = square(z);
  const p = fromDouble(toDouble(multiply(z2, square(square(z2)))));
  const g = divide(multiply(GAIN, z), add(ONE, p));
  const k1 = subtract(g, multiply(DECAY, x));
  const k2 = subtract(g, multiply(DECAY, add(k1, x)));
  return toDouble(add(x, multiply(HALF, add(k1, k2))));
}

/** x(t) for whole t >= 0, at the six decimals that the program prints. */
function printedSeries(): Series {
  const values = Array<number>(DELAY + 1).fill(HISTORY);
  return (t) => {
    for (let now = values.length - 1; now < DELAY + t; now++) values.push(step(values[now], values[now - DELAY]));
    return Number(values[DELAY + t].toFixed(DECIMALS));
  };
}

export function mackeyGlassX87(skip: number): Generator {
  return forecastingTask(
    `regression: mackey-glass as Flake's own program integrates it, in x87 arithmetic, after ${skip} steps`,
    printedSeries,
    skip + OFFSET,
  );
}
