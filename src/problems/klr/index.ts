import { type Family, family } from '../core/problem.ts';
import { klrConformance } from './conformance.ts';
import { klr } from './problem.ts';
import { bayes } from './solvers/bayes.ts';
import { klrSmo } from './solvers/klr-smo.ts';
import { lbfgs } from './solvers/lbfgs.ts';
import { smo1, smo2 } from './solvers/smo.ts';
import { svm, svmSigmoid } from './solvers/svm.ts';

export const klrFamily: Family = family(klr, [smo1, smo2, klrSmo, lbfgs, svm, svmSigmoid, bayes], klrConformance);
