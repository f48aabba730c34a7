import { defineSolver, pairStep } from 'smobench/solver';

export default defineSolver({
  problem: 'c-svc',
  solve(dual, run) {
    while (dual.selectFirstOrder() && run.next()) pairStep(dual);
    return dual.multipliers();
  },
});
