import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Settings } from '../../problems/core/settings.ts';
import { RUN_PARAMETERS, Run } from '../../problems/core/solver-run.ts';
import { touch } from '../wasm/first-touch.ts';
import { memory, withArena } from '../wasm/heap.ts';
import { RowStore } from './row-store.ts';

const KEYS = 1024;

/** Requests the keys from a store of `rows` rows, checks that the latest four stay valid, and says which missed. */
function replay(eviction, rows, keys) {
  return withArena((arena) => {
    const store = new RowStore({ entryBytes: 4 }, KEYS, rows * KEYS * 4, eviction, arena);
    const held = new Map();
    let latest = [];
    return keys.map((key) => {
      let missed = false;
      const address = store.get(key, (_, out) => {
        held.set(out, key);
        missed = true;
      });
      latest = [...latest.slice(-3), [address, key]];
      if (latest.some(([place, own]) => held.get(place) !== own)) throw new Error('a row in use was overwritten');
      return missed;
    });
  });
}

const cycles = (count, length, first = 0) =>
  Array.from({ length: count * length }, (_, request) => first + ((request * 7) % length));
const missesIn = (flags) => flags.filter(Boolean).length;

test('a cycle through 1000 rows, with room for 900, misses every one under LRU and about 100 otherwise', () => {
  const lastCycle = (eviction) => missesIn(replay(eviction, 900, cycles(12, 1000)).slice(-1000));
  expect(lastCycle('lru')).toBe(1000);
  expect(lastCycle('scan-proof')).toBeLessThan(150);
});

test('after a scan, a new working set gets in', () => {
  expect(missesIn(replay('scan-proof', 200, [...cycles(2, 800), ...cycles(60, 100, 900)]).slice(-100))).toBe(0);
});

test('a row stays valid for three further requests', () => {
  const keys = fc.array(fc.nat(99), { minLength: 300, maxLength: 600 });
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 40 }),
      keys,
      (rows, own) => replay('scan-proof', rows, own).length === own.length,
    ),
    { seed: 1 },
  );
});

test("touching fresh pages keeps their content, and stops a fit's clock", () => {
  withArena((arena) => {
    // Beyond any page that another test has touched.
    const start = arena.reserve(2 ** 30) + 2 ** 29;
    const bytes = new Uint8Array(memory.buffer, Math.floor(start), 2 ** 18).fill(7);
    let now = 0;
    const spies = [
      vi.spyOn(performance, 'now').mockImplementation(() => now),
      vi.spyOn(Atomics, 'or').mockImplementation(() => now++),
    ];
    const run = new Run(new Settings(RUN_PARAMETERS, {}));
    touch(bytes.byteOffset, bytes.length);
    const [touching, seconds] = [now, run.seconds];
    for (const spy of spies) spy.mockRestore();
    expect(touching).toBeGreaterThanOrEqual(2 ** 18 / 4096);
    expect(seconds).toBeCloseTo(0, 9);
    const further = new Uint8Array(memory.buffer, bytes.byteOffset + 2 ** 20, 2 ** 18).fill(7);
    touch(further.byteOffset, further.length);
    expect(further.every((byte) => byte === 7)).toBe(true);
  });
});

test('a sparing store maps few pages for rows that are used once, and grows to hold those that return', () => {
  withArena((arena) => {
    // Past whatever earlier tests have touched.
    arena.reserve(memory.buffer.byteLength);
    const store = new RowStore({ entryBytes: 8 }, 4096, 2 ** 27, 'lru', arena);
    store.spare();
    const addresses = new Set(cycles(1, 2000).map((key) => store.get(key, () => {})));
    expect(addresses.size).toBeLessThan(100);
    let misses = 0;
    for (const key of cycles(4, 300)) store.get(key, () => {});
    for (const key of cycles(1, 300)) store.get(key, () => misses++);
    expect([misses, store.hasEvicted]).toEqual([0, false]);
  });
});
