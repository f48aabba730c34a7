import { type Family, family } from '../problem.ts';
import { dualConformance } from '../svm-dual/conformance.ts';
import { libsvm } from '../svm-dual/svm-train.ts';
import { csmo } from './csmo.ts';
import { cycleSmo } from './cycle-smo.ts';
import { hybrid } from './hybrid.ts';
import { mnas } from './mnas.ts';
import { nesterovNaive } from './nesterov-naive.ts';
import { pcgChunking } from './platt/pcg-chunking.ts';
import { plattSmo } from './platt/platt-smo.ts';
import { cSvc } from './problem.ts';
import { smoL1 } from './smo-l1.ts';
import { smoL2 } from './smo-l2.ts';
import { smo1 } from './smo1.ts';
import { smo2 } from './smo2.ts';
import { TEXTBOOK_SOLVERS } from './textbook/index.ts';
import { ipsmo1 } from './wei/ipsmo-1.ts';
import { ipsmo2 } from './wei/ipsmo-2.ts';
import { psmo } from './wei/psmo.ts';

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
    libsvm,
  ],
  dualConformance('binary'),
);
