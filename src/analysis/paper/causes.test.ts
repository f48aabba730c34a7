import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { packagePath } from '../../support/package.ts';

const { data } = Papa.parse(readFileSync(packagePath('reports/comparison.csv'), 'utf8'), { header: true });

test('every value that differs in the reference has a cause, or says that it is unexplained', () => {
  const differing = data.filter(({ verdict }) => verdict === 'differs');
  expect(differing.length).toBeGreaterThan(0);
  const bare = differing.filter(({ reason }) => !/; \S/.test(reason));
  expect(bare.map(({ paper, table, dataset, solver, metric }) => `${[paper, table, dataset, solver, metric]}`)).toEqual(
    [],
  );
});
