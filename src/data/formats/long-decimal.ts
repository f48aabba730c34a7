// Decimals with an exponent or more digits than a float64 holds, read from bytes. Making a string for `Number` takes
// several times as long.

const [PLUS, MINUS, POINT, ZERO, LOWER_E] = [43, 45, 46, 48, 101];
const LOWER_CASE_BIT = 32;

/** Those that are exact in float64. */
export const POWERS_OF_TEN: Float64Array = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const SPLITTER: number = 2 ** 27 + 1;

/** x z - product exactly, where `product` is x z rounded (Dekker 1971). */
function productError(x: number, z: number, product: number): number {
  const xHigh = SPLITTER * x - (SPLITTER * x - x);
  const zHigh = SPLITTER * z - (SPLITTER * z - z);
  const xLow = x - xHigh;
  const zLow = z - zHigh;
  return xHigh * zHigh - product + xHigh * zLow + xLow * zHigh + xLow * zLow;
}

/** (high scale + low) / divisor, correctly rounded; or NaN where it is too near the middle of two float64s to tell. */
function quotientOf(high: number, scale: number, low: number, divisor: number): number {
  const head = high * scale;
  const tail = productError(high, scale, head) + low;
  const quotient = (head + tail) / divisor;
  const back = quotient * divisor;
  const rest = (head - back + tail - productError(quotient, divisor, back)) / divisor;
  const value = quotient + rest * (1 + 1e-9);
  return value === quotient + rest * (1 - 1e-9) ? value : Number.NaN;
}

/**
 * Reads digits, a point and an exponent from `first` on into `out[0]`, and returns where they end. The value is that of
 * `Number`, or NaN if it must be left to `Number`.
 */
export function readLongDecimal(bytes: Uint8Array, first: number, out: Float64Array): number {
  let high = 0;
  let low = 0;
  let scale = 1;
  let point = -1;
  let at = first;
  for (; ; at++) {
    const digit = bytes[at] - ZERO;
    if (digit === POINT - ZERO && point < 0) point = at;
    else if (!(digit >= 0 && digit <= 9)) break;
    else if (high < 1e14) high = high * 10 + digit;
    else {
      low = low * 10 + digit;
      scale *= 10;
    }
  }
  let isNumber = at - first > (point < 0 ? 0 : 1) && scale <= 1e9;
  let decimals = point < 0 ? 0 : at - point - 1;
  if ((bytes[at] | LOWER_CASE_BIT) === LOWER_E) {
    const sign = bytes[++at];
    if (sign === PLUS || sign === MINUS) at++;
    const start = at;
    let exponent = 0;
    for (let digit = bytes[at] - ZERO; digit >= 0 && digit <= 9; digit = bytes[++at] - ZERO)
      exponent = exponent * 10 + digit;
    isNumber &&= at > start;
    decimals += sign === MINUS ? exponent : -exponent;
  }
  if (!isNumber || Math.abs(decimals) >= POWERS_OF_TEN.length) out[0] = Number.NaN;
  else if (decimals >= 0) out[0] = quotientOf(high, scale, low, POWERS_OF_TEN[decimals]);
  else out[0] = scale === 1 ? high * POWERS_OF_TEN[-decimals] : Number.NaN;
  return at;
}
