// Hybrid SMO: plain steps while most are clipped anyway, then conjugate ones. Torres-Barrán's thesis, section 6.3.4.
// As in the author's program, it never switches back, even if the gap rises again.
import type { Solver } from '../../../core/problem.ts';
import type { Parameters } from '../../../core/settings.ts';
import type { Dual } from '../../dual/dual.ts';
import { pairStep } from '../../dual/pair-step.ts';
import { SHRINKING } from '../../dual/shrinking.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { ConjugateSteps } from './csmo.ts';

const PARAMETERS = {
  ...SHRINKING,
  switchGap: { about: 'Conjugate steps begin when the gap is first below this', default: 0.1, above: 0 },
} as const satisfies Parameters;

export const hybrid: Solver<Dual> = {
  name: 'hybrid',
  about: 'Second-order SMO, then conjugate SMO',
  iterationCost: { each: 1, plus: { 'conjugate-iterations': 1 / 3 }, source: 'the costs of smo2 and csmo' },
  monotone: true,
  parameters: PARAMETERS,
  metrics: { 'conjugate-iterations': { kind: 'count', about: 'Iterations after the switch' } },
  solve(dual, run) {
    run.count('conjugate-iterations', 0);
    const { switchGap } = run.settings.of(PARAMETERS);
    let conjugate: ConjugateSteps | undefined;
    const next = untilHalted(dual, run);
    while (dual.selectSecondOrder() && next()) {
      if (dual.gap < switchGap) conjugate ??= new ConjugateSteps(dual);
      if (conjugate) {
        if (!conjugate.step()) run.end('stalled');
        run.count('conjugate-iterations');
      } else if (!pairStep(dual)) run.end('stalled');
    }
    return dual.multipliers();
  },
};
