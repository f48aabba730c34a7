import { type Family, family } from '../../core/problem.ts';
import { dualConformance } from '../dual/conformance.ts';
import { activeSet } from '../solvers/active-set/active-set.ts';
import { auto } from '../solvers/active-set/auto.ts';
import { csmo } from '../solvers/conjugate/csmo.ts';
import { hybrid } from '../solvers/conjugate/hybrid.ts';
import { smoNm } from '../solvers/decomposition/smo-nm.ts';
import { flakeSmo, flakeSmoAll } from '../solvers/heuristic/flake-smo.ts';
import { smoSecondOrder } from '../solvers/pairs/smo-second-order.ts';
import { smo1 } from '../solvers/pairs/smo1.ts';
import { smo2 } from '../solvers/pairs/smo2.ts';
import { libsvm } from '../solvers/svm-train.ts';
import { TEXTBOOK_SOLVERS } from '../solvers/textbook.ts';
import { epsilonSvr } from './problem.ts';

export const epsilonSvrFamily: Family = family(
  epsilonSvr,
  [
    smo1,
    smo2,
    csmo,
    hybrid,
    smoSecondOrder,
    smoNm,
    flakeSmo,
    flakeSmoAll,
    ...TEXTBOOK_SOLVERS,
    activeSet,
    auto,
    libsvm,
  ],
  dualConformance('real'),
);
