import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLongDecimal } from './long-decimal.ts';

function read(text) {
  const out = new Float64Array(1);
  const end = readLongDecimal(Buffer.from(`${text}\n`), 0, out);
  return { value: out[0], end };
}

test('a decimal is what Number makes of it, or is left to Number', () => {
  const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength, size: 'max' });
  const exponent = fc.option(fc.integer({ min: -30, max: 30 }));
  fc.assert(
    fc.property(digits(8), digits(22), exponent, (whole, fraction, power) => {
      const text = `${whole}.${fraction}${power === null ? '' : `E${power}`}`;
      const { value, end } = read(text);
      return end === text.length && (Number.isNaN(value) || value === Number(text));
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test('the ways that programs print a float64 are read without Number', () => {
  for (let k = 1; k < 5000; k++) {
    const value = 0.001 + Math.abs(Math.sin(k)) * 10 ** (k % 5);
    for (const text of [`${value}`, value.toPrecision(17), value.toExponential(18)])
      expect(read(text).value).toBe(value);
  }
});

test('a tie between two float64s, and what is no number, are left to Number', () => {
  for (const text of ['9007199254740993', '4503599627370497.5', '.', '', '1e', '1e+', 'e5', '1e400'])
    expect(read(text).value, text).toBeNaN();
});
