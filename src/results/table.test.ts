import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { appendRecords } from './json-lines.ts';
import { cellId, FORMAT } from './records.ts';
import { ResultStore } from './store.ts';
import { tablesOf } from './table.ts';

function resultAt(k) {
  const settings = { C: 10 ** (k % 3), part: k, ...(k % 2 && { 'odd.name': true }) };
  const cell = { problem: 'klr', solver: k < 9 ? 'smo2' : 'svm', split: { folds: 5, seed: 1 }, settings };
  return {
    type: 'result',
    id: cellId(cell, 'content'),
    code: 'code',
    run: `run ${k >> 2}`,
    cell: { dataset: 'heart', content: 'content', ...cell },
    status: k === 4 ? 'failed' : 'converged',
    metrics: k === 4 ? {} : { iterations: 0, objective: -1 / (k + 1) },
    seconds: 0.5,
    ...(k === 4 && { message: 'why' }),
    ...(k === 5 && { spread: { objective: 2 }, samples: [1, 2], trace: { iterations: [0, 1] } }),
  };
}

test('results come back from their tables as they were', () => {
  const results = Array.from({ length: 10 }, (_, k) => resultAt(k));
  const workspace = new Workspace();
  appendRecords(workspace.path('stored/tables.jsonl'), FORMAT, tablesOf(results));
  expect(new Set(new ResultStore(workspace.path('stored')).allResults())).toEqual(new Set(results));
});
