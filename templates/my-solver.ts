// A solver of your own. This one alternates the two usual ways to select a pair.
// The file is code: it runs with your rights.
import { defineSolver, pairStep } from 'smobench/solver';

export default defineSolver({
  problem: 'c-svc',
  monotone: true,
  parameters: {
    period: {
      about: 'Every so many iterations, select the maximal violating pair',
      default: 2,
      least: 1,
      integer: true,
    },
  },
  solve(dual, run): Float64Array {
    const period = run.settings.number('period');
    // Both selections set dual.i and dual.j, and return false at the optimum.
    const select = (): boolean => (run.iterations % period === 0 ? dual.selectFirstOrder() : dual.selectSecondOrder());
    // run.next() counts the iteration, and returns false at a limit.
    while (select() && run.next()) {
      if (!pairStep(dual)) run.end('stalled');
    }
    return dual.multipliers();
  },
});
