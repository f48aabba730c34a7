import type { Constraint, Margins } from '../margins.ts';
import { sameOutput } from '../oracle.ts';

function moveToFront(recent: Constraint[], place: number): void {
  const used = recent[place];
  for (let k = place; k > 0; k--) recent[k] = recent[k - 1];
  recent[0] = used;
}

/** Each example's most recently used wrong outputs, the latest first. */
export class OutputCache {
  private readonly task: Margins;
  private readonly size: number;
  private readonly recent: Constraint[][];

  constructor(task: Margins, size: number) {
    this.task = task;
    this.size = size;
    this.recent = Array.from({ length: task.n }, () => []);
  }

  /** Sums each example's most violated cached output into the task's cut. */
  sumMostViolated(): void {
    const { task } = this;
    for (const recent of this.recent) {
      let [best, largest] = [-1, 0];
      for (let k = 0; k < recent.length; k++) {
        const violation = task.violation(recent[k], task.u);
        if (violation <= largest) continue;
        largest = violation;
        best = k;
      }
      if (best < 0) continue;
      task.addConstraint(recent[best]);
      moveToFront(recent, best);
    }
  }

  /** Sums the oracle's outputs into the task's cut, and keeps them. */
  sumFromOracle(): void {
    const { task } = this;
    const found = this.recent.filter((recent, i) => {
      if (task.deadline.hasPassed()) return false;
      const y = task.mostViolated(i, task.u);
      if (task.isTrue(i, y)) return false;
      const place = recent.findIndex(({ output }) => sameOutput(output, y));
      moveToFront(recent, place >= 0 ? place : recent.push(task.constraint(i, y)) - 1);
      if (recent.length > this.size) for (const oldest of recent.splice(this.size)) task.vectors.release(oldest);
      return true;
    });
    for (const [latest] of found) task.addConstraint(latest);
  }
}
