// The 80-bit arithmetic of the x87 unit in whole numbers, which give the same bits on every machine: each result is
// rounded to a mantissa of 64 bits, ties to even. The exponent has no limit, and there is no infinity or NaN.

/** The number mantissa * 2^exponent. */
export interface Extended {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const EXTENDED_BITS = 64;
const DOUBLE_BITS = 53;
const view = new DataView(new ArrayBuffer(8));

function rounded(mantissa: bigint, exponent: number, bits: number = EXTENDED_BITS): Extended {
  const size = mantissa < 0n ? -mantissa : mantissa;
  const excess = size.toString(2).length - bits;
  if (excess <= 0) return { mantissa, exponent };
  const shift = BigInt(excess);
  // Just under a half is added, and the rest of it only if the last bit that stays is odd.
  const kept = (size + (1n << (shift - 1n)) - 1n + ((size >> shift) & 1n)) >> shift;
  return { mantissa: mantissa < 0n ? -kept : kept, exponent: exponent + excess };
}

export function fromDouble(value: number): Extended {
  view.setFloat64(0, Math.abs(value));
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const size = BigInt.asUintN(52, bits) + (biased > 0 ? 1n << 52n : 0n);
  return { mantissa: value < 0 ? -size : size, exponent: Math.max(biased, 1) - 1075 };
}

/** Rounds as a store to memory does, for sizes from 2^-900 to 2^1023. */
export function toDouble(value: Extended): number {
  const { mantissa, exponent } = rounded(value.mantissa, value.exponent, DOUBLE_BITS);
  const power = Number(1n << BigInt(Math.abs(exponent)));
  return exponent < 0 ? Number(mantissa) / power : Number(mantissa) * power;
}

export function add(a: Extended, b: Extended): Extended {
  const exponent = Math.min(a.exponent, b.exponent);
  const sum = (a.mantissa << BigInt(a.exponent - exponent)) + (b.mantissa << BigInt(b.exponent - exponent));
  return rounded(sum, exponent);
}

export function subtract(a: Extended, b: Extended): Extended {
  return add(a, { mantissa: -b.mantissa, exponent: b.exponent });
}

export function multiply(a: Extended, b: Extended): Extended {
  return rounded(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

export function divide(a: Extended, b: Extended): Extended {
  // The quotient gets more bits than it can keep, and a last one for any remainder, which must not pass for a tie.
  const shift = 2 * EXTENDED_BITS + 2;
  const numerator = a.mantissa << BigInt(shift);
  const quotient = numerator / b.mantissa;
  const sticky = numerator % b.mantissa === 0n ? 0n : quotient < 0n ? -1n : 1n;
  return rounded(2n * quotient + sticky, a.exponent - b.exponent - shift - 1);
}
