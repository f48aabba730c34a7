// An active-set method with an updated Cholesky factor, after Scheinberg, "An efficient implementation of an active set
// method for SVMs", JMLR 7, 2006. The ridge is that of proximal point methods (Rockafellar 1976).
//
// Departures from Scheinberg's algorithm:
// - A round frees a block of violators instead of one, and updates the gradient once.
// - A small ridge takes the place of her treatment of a singular factor.
// - Where the kernel is indefinite, the variables that the factor refuses are left to SMO's pair steps.
// - It stops by LIBSVM's rule.
import type { Solver } from '../../../core/problem.ts';
import type { Dual } from '../../dual/dual.ts';
import { SHRINKING } from '../../dual/shrinking.ts';
import { untilHalted } from '../../dual/until-halted.ts';
import { FACE_LIMIT, NEWTON_METRICS, NewtonRounds } from './newton-rounds.ts';

export const activeSet: Solver<Dual> = {
  name: 'active-set',
  about: 'Newton steps on the free variables, with an updated Cholesky factor',
  monotone: true,
  parameters: { ...SHRINKING, ...FACE_LIMIT },
  metrics: NEWTON_METRICS,
  solve(dual, run) {
    for (const metric of Object.keys(NEWTON_METRICS)) run.count(metric, 0);
    const newton = new NewtonRounds(dual, run);
    newton.takeFree();
    const next = untilHalted(dual, run);
    while (dual.selectSecondOrder() && next()) newton.iterate();
    return dual.multipliers();
  },
};
