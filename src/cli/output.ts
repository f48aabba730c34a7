export const EXIT = { failure: 1, badInput: 2 } as const;

/** Data goes to standard output. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** Progress, notes and errors go to standard error. */
export function warn(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function warnOf(doubt: string): void {
  warn(`warning: ${doubt}`);
}

const MOST_LINES = 10;

export function warnSome(lines: readonly string[]): void {
  for (const line of lines.slice(0, MOST_LINES)) warn(line);
  if (lines.length > MOST_LINES) warn(`and ${lines.length - MOST_LINES} more`);
}
