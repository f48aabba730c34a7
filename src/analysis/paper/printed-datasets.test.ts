import { expect, test } from 'vitest';
import { Workspace } from '../../testing/workspace.ts';

const workspaceWith = (mapping) =>
  new Workspace({
    'paper.csv': [
      'table,dataset,solver,params,metric,value',
      '1,clouds,smo2,size=large,training-rows,40',
      '1,clouds,smo2,size=small,training-rows,20',
      '1,clouds,smo2,size=large,all-rows,60',
    ].join('\n'),
    'sizes.yaml': `
title: Sizes
problem: c-svc
datasets:
  - { name: few, source: { generator: blobs, rows: 20 } }
  - { name: many, source: { generator: blobs, rows: 40 } }
solvers: [smo2]
derived:
  all-rows: { sum: training-rows, over: dataset }
published: { paper: ./paper.csv, tables: ["1"], parameters: { size: null }, datasets: ${mapping} }`,
  });

test('data sets that share a printed name are told apart by their settings, and a sum over them is found', () => {
  const workspace = workspaceWith('{ few: { size: small }, many: { size: large } }');
  expect(workspace.smobench('run', 'sizes.yaml', '--jobs', '1', '--reports', 'out').status).toBe(0);
  expect(workspace.csv('out/comparison.csv').map(({ measured }) => measured)).toEqual(['40', '20', '60']);
});

test('a data set that the experiment lacks is refused', () => {
  const { status, stdout, stderr } = workspaceWith('{ mani: { size: large } }').smobench('validate', 'sizes.yaml');
  expect(status).toBe(2);
  expect(stdout + stderr).toMatch(/sizes\.yaml.*mani.*many/s);
});
