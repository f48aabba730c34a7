import { type Family, family } from '../problem.ts';
import { dualConformance } from '../svm-dual/conformance.ts';
import { libsvm } from '../svm-dual/svm-train.ts';
import { csmo } from './csmo.ts';
import { hybrid } from './hybrid.ts';
import { mnas } from './mnas.ts';
import { nesterovNaive } from './nesterov-naive.ts';
import { cSvc } from './problem.ts';
import { smo1 } from './smo1.ts';
import { smo2 } from './smo2.ts';
import { TEXTBOOK_SOLVERS } from './textbook/index.ts';

export const cSvcFamily: Family = family(
  cSvc,
  [smo1, smo2, csmo, hybrid, mnas, nesterovNaive, ...TEXTBOOK_SOLVERS, libsvm],
  dualConformance('binary'),
);
