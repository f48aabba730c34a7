export function refuseIndex(what: string, index: unknown, count: number): never {
  const shown = typeof index === 'string' ? `"${index}"` : index;
  throw new RangeError(`there is no ${what} ${shown}; give a whole number from 0 to ${count - 1}`);
}

/** The loops trust their addresses, so an index is checked before it becomes one. */
export function checkIndex(what: string, index: number, count: number): number {
  return index >>> 0 === index && index < count ? index : refuseIndex(what, index, count);
}

export function checkCount(name: string, vector: ArrayLike<number>, count: number): void {
  if (count >>> 0 !== count) throw new RangeError(`the count is ${count}; give a whole number of entries`);
  if (typeof vector?.length !== 'number') throw new TypeError(`"${name}" is not a vector; give a Float64Array`);
  if (vector.length < count)
    throw new RangeError(`"${name}" has ${vector.length} entries, and ${count} are needed; make it that long`);
}
