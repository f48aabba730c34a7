import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';

const metricsOf = ({ stdout }) => ({ ...JSON.parse(stdout).metrics, time: 0 });

test('a fit that is large enough for two threads prints what it does on one', () => {
  const line = (t) => `${Math.sin(t * t) > 0 ? 1 : -1} 1:${Math.sin(t)} 2:${Math.cos(3 * t)}\n`;
  const space = new Workspace({ noise: Array.from({ length: 13_000 }, (_, t) => line(t)).join('') });
  const [one, two] = ['1', '2'].map((count) =>
    metricsOf(space.smobench('solve', 'noise', '--solver', 'auto', '-c', '0.01', '--json', '--threads', count)),
  );
  expect(one['support-vectors']).toBeGreaterThan(12_000);
  expect(two).toEqual(one);
});

test.each([
  [['--threads', '0'], /--threads must be a whole number/],
  [['--threads', '50', '--memory', '200'], /no room for 50 threads; raise it, or give --threads \d/],
  [['--set', 'mostFree=9'], /mostFree/],
])('solve refuses %j', (words, message) => {
  const { status, stderr } = new Workspace().smobench('solve', 'heart', ...words);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("the active set's factor counts against --memory", () => {
  const space = new Workspace({ rows: Array.from({ length: 2500 }, (_, t) => `${t % 2} 1:${t % 7}\n`).join('') });
  const words = ['solve', 'rows', '--solver', 'active-set', '--memory', '150'];
  expect(space.smobench(...words).stderr).toMatch(/--memory 150 is too little.*lower the setting mostFree/);
  expect(space.smobench(...words, '--set', 'mostFree=200').status).toBe(0);
});

test('solve leaves out the columns that it is told to, and refuses what it cannot honour', () => {
  // Without a and b, the points 1 and 3 have the margin 1.
  const space = new Workspace({ 'd.csv': 'a,x,b,label\n5,1,7,0\n2,3,9,1\n' });
  const { stdout } = space.smobench('solve', 'd.csv', '--ignore', 'a', '--ignore', '3', '--kernel', 'linear', '--json');
  expect(JSON.parse(stdout).metrics).toMatchObject({ objective: -0.5, bias: -2 });
  expect(space.smobench('solve', 'd.csv', '-w1', '5').stderr).toMatch(/-w1: .* no class weights/);
  expect(space.smobench('solve', 'd.csv', '--task', 'regression').stderr).toMatch(/does only classification/);
});
