// The data behind the vector exp (assembly/gaussian.ts), derived in integer arithmetic so that it is the
// same on every machine. The method is Tang's: exp(x) = 2^(k/512) exp(r), with |r| <= ln2/1024.

const STEPS = 512;
const BITS = 120n;
const ONE: bigint = 1n << BITS;

function toNumber(fixed: bigint): number {
  return Number(fixed) / Number(ONE);
}

function toFixed(value: number): bigint {
  return BigInt(value * Number(ONE));
}

/** ln 2 is the sum of 1 / (k 2^k). */
function logTwo(): bigint {
  let sum = 0n;
  for (let k = 1n; k < BITS; k++) sum += (ONE >> k) / k;
  return sum;
}

function exponential(x: bigint): bigint {
  let sum = 0n;
  for (let term = ONE, k = 1n; term > 0n; k++) {
    sum += term;
    term = ((term * x) >> BITS) / k;
  }
  return sum;
}

/** Entry k is the relative rounding error of 2^(k/512), then its bits less k << 43, which the loop adds back. */
export function writeExpTable(buffer: ArrayBufferLike, tableAddress: number, constantsAddress: number): void {
  const step = logTwo() / BigInt(STEPS);
  const ratio = exponential(step);
  const floats = new Float64Array(buffer, tableAddress, 2 * STEPS);
  const bits = new BigUint64Array(buffer, tableAddress, 2 * STEPS);
  for (let k = 0, power = ONE; k < STEPS; k++, power = (power * ratio) >> BITS) {
    const rounded = toNumber(power);
    floats[2 * k] = toNumber(power - toFixed(rounded)) / rounded;
    floats[2 * k + 1] = rounded;
    bits[2 * k + 1] -= BigInt(k) << 43n;
  }
  // The high part keeps 31 bits, so its product with any k in range is exact.
  const stepHigh = (step >> 80n) << 80n;
  const constants = [1 / toNumber(step), 1.5 * 2 ** 52, toNumber(stepHigh), toNumber(step - stepHigh)];
  new Float64Array(buffer, constantsAddress, 8).set([...constants, 1 / 2, 1 / 6, 1 / 24]);
}
