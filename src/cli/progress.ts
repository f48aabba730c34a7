import type { Progress } from '../runner/execute/backend.ts';
import { formatDuration } from '../support/format.ts';

const BAR_WIDTH = 24;

/** A bar on a terminal; elsewhere a line every so often. */
export function progressReporter(): (progress: Progress) => void {
  const started = performance.now();
  const { isTTY } = process.stderr;
  let shown = isTTY ? Number.NEGATIVE_INFINITY : started;
  return (progress) => {
    const { done, total } = progress;
    const now = performance.now();
    if (done < total && now - shown < (isTTY ? 100 + total / 50 : 10_000)) return;
    shown = now;
    const share = progress.share();
    const seconds = (now - started) / 1000;
    const filled = Math.min(BAR_WIDTH, Math.round(share * BAR_WIDTH));
    const left =
      done === total
        ? `done in ${formatDuration(seconds)}`
        : share > 0
          ? `about ${formatDuration((seconds * (1 - share)) / share)} left`
          : '';
    const line = `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${done}/${total} cells, ${left}`;
    process.stderr.write(isTTY ? `\r\x1b[K${line}${done === total ? '\n' : ''}` : `${line}\n`);
  };
}

/** A line when a download starts, and another each second. */
export function downloadReporter(): (message: string) => void {
  let [shown, subject] = [0, ''];
  return (message) => {
    const [name] = message.split(':');
    if (name === subject && performance.now() - shown < 1000) return;
    [shown, subject] = [performance.now(), name];
    process.stderr.write(`${message}\n`);
  };
}
