import { expect, test } from 'vitest';
import { add, divide, fromDouble, multiply, subtract, toDouble } from './extended-precision.ts';

const ONE = fromDouble(1);
/** The last bit of a 64-bit mantissa, between 1 and 2. */
const UNIT = 2 ** -63;

test.for([
  [0.5, 0],
  [0.75, 1],
  [1, 1],
  [1.5, 2],
  [2.5, 2],
])('1 plus %f of the last bit rounds to 1 plus %i, with either sign', ([given, kept]) => {
  for (const sign of [1, -1]) {
    const sum = add(fromDouble(sign), fromDouble(sign * given * UNIT));
    expect(toDouble(subtract(sum, fromDouble(sign))) + 0).toBe(sign * kept * UNIT + 0);
  }
});

test('a product and a quotient keep 64 bits', () => {
  // (1 + 2^-30 + 2^-40)^2 has terms down to 2^-60, and then 2^-69 and 2^-80, which are lost.
  const factor = fromDouble(1 + 2 ** -30 + 2 ** -40);
  expect(toDouble(subtract(multiply(factor, factor), ONE))).toBe(2 ** -29 + 2 ** -39 + 2 ** -60);
  expect(divide(ONE, fromDouble(-3))).toEqual({ mantissa: -0xaaaa_aaaa_aaaa_aaabn, exponent: -65 });
});
