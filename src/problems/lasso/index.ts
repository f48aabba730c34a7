import { type Family, family } from '../problem.ts';
import { cmdm } from './cmdm.ts';
import { lassoConformance } from './conformance.ts';
import { glmnet } from './glmnet.ts';
import { kSvm } from './k-svm.ts';
import { mdm } from './mdm.ts';
import { nuSvm } from './nu-svm.ts';
import { lasso } from './problem.ts';

export const lassoFamily: Family = family(lasso, [glmnet, nuSvm, kSvm, mdm, cmdm], lassoConformance);
