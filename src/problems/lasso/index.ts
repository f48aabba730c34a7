import { type Family, family } from '../core/problem.ts';
import { lassoConformance } from './conformance.ts';
import { lasso } from './problem.ts';
import { cmdm } from './solvers/cmdm.ts';
import { glmnet } from './solvers/glmnet.ts';
import { kSvm } from './solvers/k-svm.ts';
import { mdm } from './solvers/mdm.ts';
import { nuSvm } from './solvers/nu-svm.ts';

export const lassoFamily: Family = family(lasso, [glmnet, nuSvm, kSvm, mdm, cmdm], lassoConformance);
