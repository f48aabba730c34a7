// On-demand outputs: Flake and Lawrence 2002, section 4.4. Outputs are kept without the threshold, so only the changes
// of the multipliers are logged.

import type { EntryReader } from '../../../../engine/kernel/kernel-entries.ts';
import { padded } from '../../../../engine/wasm/heap.ts';
import type { Coefficients } from './coefficients.ts';
import { type Outputs, startingOutputs, summedOutputs } from './error-cache.ts';

/** An output catches up on the changes that it missed, if they are fewer than the support vectors. */
export function cleverOutputs(coefficients: Coefficients, entries: EntryReader): Outputs {
  const { dual, support } = coefficients;
  const outputs = startingOutputs(dual);
  const n = outputs.length;
  const fresh = summedOutputs(coefficients, entries);
  // The last n changes, in two rings.
  const [loggedPoints, loggedChanges] = [new Int32Array(n), new Float64Array(n)];
  const missed = dual.problem.arena.integers(padded(n));
  const stamps = new Float64Array(n);
  let [clock, head] = [0, 0];
  return {
    at(t) {
      const behind = clock - stamps[t];
      if (behind === 0) return outputs[t];
      stamps[t] = clock;
      if (behind >= support.size) outputs[t] = fresh.at(t);
      else {
        const first = (head + n - behind) | 0;
        for (let k = 0; k < behind; k++) missed[k] = loggedPoints[(first + k) % n];
        const Kt = entries.read(t, missed, behind);
        for (let k = 0; k < behind; k++) outputs[t] += loggedChanges[(first + k) % n] * Kt[k];
      }
      return outputs[t];
    },
    changed(t, change) {
      loggedPoints[head] = t;
      loggedChanges[head] = change;
      head = (head + 1) % n;
      clock++;
    },
  };
}
