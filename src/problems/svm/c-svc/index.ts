import { type Family, family } from '../../core/problem.ts';
import { dualConformance } from '../dual/conformance.ts';
import { activeSet } from '../solvers/active-set/active-set.ts';
import { auto } from '../solvers/active-set/auto.ts';
import { csmo } from '../solvers/conjugate/csmo.ts';
import { hybrid } from '../solvers/conjugate/hybrid.ts';
import { pcgChunking } from '../solvers/decomposition/pcg-chunking.ts';
import { plattSmo } from '../solvers/heuristic/platt-smo.ts';
import { mnas } from '../solvers/momentum/mnas.ts';
import { nesterovNaive } from '../solvers/momentum/nesterov-naive.ts';
import { cycleSmo } from '../solvers/pairs/cycle-smo.ts';
import { smoL1 } from '../solvers/pairs/smo-l1.ts';
import { smoL2 } from '../solvers/pairs/smo-l2.ts';
import { smo1 } from '../solvers/pairs/smo1.ts';
import { smo2 } from '../solvers/pairs/smo2.ts';
import { ipsmo1 } from '../solvers/several-pairs/ipsmo-1.ts';
import { ipsmo2 } from '../solvers/several-pairs/ipsmo-2.ts';
import { psmo } from '../solvers/several-pairs/psmo.ts';
import { libsvm } from '../solvers/svm-train.ts';
import { TEXTBOOK_SOLVERS } from '../solvers/textbook.ts';
import { cSvc } from './problem.ts';

export const cSvcFamily: Family = family(
  cSvc,
  [
    smo1,
    smo2,
    csmo,
    hybrid,
    mnas,
    nesterovNaive,
    smoL1,
    smoL2,
    cycleSmo,
    plattSmo,
    pcgChunking,
    psmo,
    ipsmo1,
    ipsmo2,
    ...TEXTBOOK_SOLVERS,
    activeSet,
    auto,
    libsvm,
  ],
  dualConformance('binary'),
);
