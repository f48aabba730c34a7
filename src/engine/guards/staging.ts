// The loops see only their own memory. A user's vector may lie anywhere, so it is copied in, and a result copied out.
import { type Arena, isInHeap, padded, withArena } from '../wasm/heap.ts';
import { checkCount } from './indices.ts';

function copyOf(vector: Float64Array, count: number, arena: Arena): Float64Array {
  const copy = arena.floats(padded(count));
  copy.set(vector.length === count ? vector : vector.slice(0, count));
  return copy;
}

/**
 * Calls `use` on the first `count` entries of each vector, where the loops can reach them and with zeros up to a whole
 * block. `names` are for messages. With `writes`, what `use` leaves in the first vector is kept.
 */
export function staged<Result>(
  count: number,
  names: readonly string[],
  vectors: readonly Float64Array[],
  access: 'reads' | 'writes',
  use: (vectors: readonly Float64Array[], count: number) => Result,
): Result {
  for (let k = 0; k < vectors.length; k++) checkCount(names[k], vectors[k], count);
  const isReady = (vector: Float64Array): boolean => count % 16 === 0 && isInHeap(vector);
  if (vectors.every(isReady)) return use(vectors, count);
  return withArena((arena) => {
    const copies = vectors.map((vector) => (isReady(vector) ? vector : copyOf(vector, count, arena)));
    const result = use(copies, padded(count));
    const [[first], [copy]] = [vectors, copies];
    if (access === 'writes' && copy !== first) for (let t = 0; t < count; t++) first[t] = copy[t];
    return result;
  });
}
