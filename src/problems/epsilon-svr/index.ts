import { csmo } from '../c-svc/csmo.ts';
import { hybrid } from '../c-svc/hybrid.ts';
import { smo1 } from '../c-svc/smo1.ts';
import { smo2 } from '../c-svc/smo2.ts';
import { TEXTBOOK_SOLVERS } from '../c-svc/textbook/index.ts';
import { type Family, family } from '../problem.ts';
import { dualConformance } from '../svm-dual/conformance.ts';
import { libsvm } from '../svm-dual/svm-train.ts';
import { smoNm } from './abe/smo-nm.ts';
import { smoSecondOrder } from './abe/smo-second-order.ts';
import { flakeSmo, flakeSmoAll } from './flake/flake-smo.ts';
import { epsilonSvr } from './problem.ts';

export const epsilonSvrFamily: Family = family(
  epsilonSvr,
  [smo1, smo2, csmo, hybrid, smoSecondOrder, smoNm, flakeSmo, flakeSmoAll, ...TEXTBOOK_SOLVERS, libsvm],
  dualConformance('real'),
);
