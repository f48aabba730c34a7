// The working sets V_i of both methods for the linear summed error.
import type { Constraint, Margins } from '../margins.ts';
import { sameOutput } from '../oracle.ts';

const [KAPPA_1, KAPPA_2] = [10, 5];

/** Algorithm 2 searches in the passes 0 to 10, 16, 21, 26 and so on. */
export function isSearchPass(pass: number): boolean {
  return pass <= KAPPA_1 || (pass > KAPPA_1 + 1 && (pass - KAPPA_1) % KAPPA_2 === 1);
}

/** Where the outputs are few, each set holds all the wrong ones from the start. */
export function initialSets(task: Margins): Constraint[][] {
  return Array.from({ length: task.n }, (_, i) =>
    (task.outputs ?? [])
      .filter((y) => !task.isTrue(i, y) && !task.deadline.hasPassed())
      .map((y) => task.constraint(i, y)),
  );
}

/** Adds the most violated output if it is new. Once it is in the set, it hides every other violator. */
export function search(task: Margins, i: number, V: Constraint[]): void {
  if (task.outputs || task.deadline.hasPassed()) return;
  const y = task.mostViolated(i, task.u);
  if (!task.isTrue(i, y) && !V.some(({ output }) => sameOutput(output, y))) V.push(task.constraint(i, y));
}
