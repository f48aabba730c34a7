import { distance } from 'fastest-levenshtein';
import { quote } from './errors.ts';

const LONGEST_LIST = 14;

/** The refusal of an unknown name, with the nearest valid spelling and, if it is short, the whole list. */
export function unknownName(kind: string, name: string, valid: readonly string[]): string {
  const apart = (other: string): number => distance(name.slice(0, 200).toLowerCase(), other.toLowerCase());
  const isCutShort = (other: string): boolean => name.length > 2 && other.toLowerCase().startsWith(name.toLowerCase());
  const [closest] = valid.toSorted((a, b) => apart(a) - apart(b));
  const nearest = closest === undefined || apart(closest) <= 2 ? closest : (valid.find(isCutShort) ?? closest);
  if (nearest === undefined) return `unknown ${kind} ${quote(name)}; none is declared`;
  const list = valid.length > 1 && valid.length <= LONGEST_LIST ? ` Valid: ${valid.join(', ')}.` : '';
  return `unknown ${kind} ${quote(name)}; did you mean ${quote(nearest)}?${list}`;
}
