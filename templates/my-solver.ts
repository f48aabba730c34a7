// A solver of your own. This one alternates the two usual ways to select a pair.
// The file is code: it runs with your rights.
import { defineSolver, pairStep } from 'smobench/solver';

const PARAMETERS = {
  period: {
    about: 'Every so many iterations, select the maximal violating pair',
    default: 2,
    least: 1,
    integer: true,
  },
} as const;

export default defineSolver({
  problem: 'c-svc',
  monotone: true,
  // For the metric "work". An iteration of second-order SMO costs 1; "plus" adds to it for each unit of a count.
  iterationCost: {
    each: 1 / 3,
    plus: { searches: 2 / 3 },
    source: 'n products to update the gradient, and 2n for a second-order selection',
  },
  metrics: { searches: { kind: 'count', about: 'Iterations with a second-order selection' } },
  parameters: PARAMETERS,
  solve(dual, run): Float64Array {
    const { period } = run.settings.of(PARAMETERS);
    // Both selections set dual.i and dual.j, and return false at the optimum.
    const select = (): boolean => (run.iterations % period === 0 ? dual.selectFirstOrder() : dual.selectSecondOrder());
    // run.next() counts the iteration, and returns false at a limit.
    while (select() && run.next()) {
      run.count('searches', (run.iterations - 1) % period === 0 ? 0 : 1);
      if (!pairStep(dual)) run.end('stalled');
    }
    return dual.multipliers();
  },
});
