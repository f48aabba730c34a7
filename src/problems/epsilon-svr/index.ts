import { csmo } from '../c-svc/csmo.ts';
import { hybrid } from '../c-svc/hybrid.ts';
import { smo1 } from '../c-svc/smo1.ts';
import { smo2 } from '../c-svc/smo2.ts';
import { TEXTBOOK_SOLVERS } from '../c-svc/textbook/index.ts';
import { type Family, family } from '../problem.ts';
import { dualConformance } from '../svm-dual/conformance.ts';
import { libsvm } from '../svm-dual/svm-train.ts';
import { epsilonSvr } from './problem.ts';

export const epsilonSvrFamily: Family = family(
  epsilonSvr,
  [smo1, smo2, csmo, hybrid, ...TEXTBOOK_SOLVERS, libsvm],
  dualConformance('real'),
);
