/** Whole numbers in full, others to `digits` significant digits, but never rounded left of the point. */
export function formatNumber(value: number, digits = 6): string {
  const size = Math.abs(value);
  if (size < 1e15 && (Number.isInteger(value) || size >= 10 ** digits)) return `${Math.round(value)}`;
  const rounded = Number(value.toPrecision(digits));
  return size < 1e-4 ? rounded.toExponential() : `${rounded}`;
}

/** As the published CSVs write parameters: C=1;tol=0.001 */
export function formatValues(values: Readonly<Record<string, number | string | boolean>>, separator = ';'): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}=${typeof value === 'number' ? formatNumber(value) : value}`)
    .join(separator);
}

/** For sentences: 11,034. */
export function formatCount(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** For 0 to 9, and the minus. */
export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻';

/** 2⁻⁷ */
export function formatPower(base: number, exponent: number): string {
  return `${base}${[...`${exponent}`].map((sign) => SUPERSCRIPTS['0123456789-'.indexOf(sign)]).join('')}`;
}

export function shortList(items: readonly string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];
}

/** With commas, and cut short. */
export function listed(names: readonly string[]): string {
  return shortList(names, 8).join(', ');
}

/** One word of a POSIX shell, whatever its text. */
export function shellWord(text: string): string {
  return /^\w[\w./-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
