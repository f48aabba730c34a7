import { expect, test } from 'vitest';
import { shippedPapers } from '../../experiment/published.ts';
import { ResultStore } from '../../results/store.ts';
import { packagePath } from '../../support/package.ts';
import { storeFinder } from '../../workflow/finder.ts';
import { loadPlans, wantedCells } from '../../workflow/plans.ts';
import { expectedSeconds } from './expected-seconds.ts';
import { shareCosts } from './job.ts';
import { costOf } from './schedule.ts';

const reference = new ResultStore(packagePath('results/reference'));

test.each(shippedPapers())('the expected seconds of %s are within a factor of 3 of what it took', async (paper) => {
  const plans = await loadPlans([paper], 'standard');
  const find = await storeFinder(plans, reference, {});
  const byResult = new Map(wantedCells(plans).map((cell) => [find(cell)?.result, { ...cell, timing: undefined }]));
  const jobs = [...byResult].flatMap(([result, cell]) =>
    result ? { ...result, cell, data: result.cell, cost: expectedSeconds(cell) } : [],
  );
  const taken = jobs.reduce((sum, { seconds }) => sum + seconds, 0);
  expect(Math.abs(Math.log(costOf(shareCosts(jobs)) / taken))).toBeLessThan(Math.log(3));
});
