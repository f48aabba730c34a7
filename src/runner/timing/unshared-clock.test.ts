import { expect, test } from 'vitest';
import { unsharedClock } from './unshared-clock.ts';

/** A thread whose time passes only as the test says. */
function thread() {
  const spent = { wall: 0, running: 0, queued: 0, idle: 0 };
  const pass = (wall, more = {}) => {
    for (const [name, milliseconds] of Object.entries({ wall, ...more })) spent[name] += milliseconds;
  };
  const own = { pass, onAsking: () => {} };
  own.clock = unsharedClock(
    () => spent.wall,
    () => {
      own.onAsking();
      return { ...spent };
    },
  );
  return own;
}

test.each([
  ['running', 10, { running: 10 }, 10],
  ['running and queueing', 10, { running: 4, queued: 6 }, 4],
  ['sleeping', 10, { running: 1 }, 10],
  ['waiting for a read, and queueing to go on', 10, { running: 3, idle: 7, queued: 2 }, 3],
])('%s', (_, wall, spent, expected) => {
  const { pass, clock } = thread();
  const started = clock();
  pass(wall, spent);
  expect(clock() - started).toBe(expected);
});

test('a turn that is lost while the clock is read does not count', () => {
  const own = thread();
  own.pass(5, { running: 5 });
  own.onAsking = () => {
    own.pass(3, { queued: 3 });
    own.onAsking = () => {};
  };
  expect(own.clock()).toBe(5);
});
