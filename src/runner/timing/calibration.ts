// A fixed piece of work that shows how fast the machine is right now. It uses none of the engine, whose own
// slowing must not cancel out, but loads the processor as the engine does: independent arithmetic over vectors.
// Changing it makes every history's times incomparable.

const LENGTH = 4096;
const PASSES = 400;

const rows: Float64Array = Float64Array.from({ length: 16 * LENGTH }, (_, k) => (k % 17) / 17);
const sums: Float64Array = new Float64Array(LENGTH);

function pass(first: number, second: number): void {
  for (let t = 0; t < LENGTH; t++) sums[t] = 0.5 * sums[t] + (rows[first + t] - rows[second + t]);
}

export function calibrationSeconds(): number {
  const started = performance.now();
  for (let k = 0; k < PASSES; k++) pass((k & 15) * LENGTH, ((7 * k + 3) & 15) * LENGTH);
  return (performance.now() - started) / 1000;
}
