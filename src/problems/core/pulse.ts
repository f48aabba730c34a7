// Lets another thread see that a solver is alive. Without a watcher the pulse goes to a counter that no one reads.

/** Counts signs of life, and is odd while a solver is running. */
let pulse: Int32Array = new Int32Array(1);

export function sendPulseTo(counter: Int32Array): void {
  pulse = counter;
}

export function beat(): void {
  pulse[0] += 2;
}

export function whileSolving<Result>(solve: () => Result): Result {
  pulse[0] = (pulse[0] + 2) | 1;
  try {
    return solve();
  } finally {
    pulse[0]++;
  }
}
