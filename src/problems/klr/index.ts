import { type Family, family } from '../problem.ts';
import { bayes } from './bayes.ts';
import { klrConformance } from './conformance.ts';
import { klrSmo } from './klr-smo.ts';
import { lbfgs } from './lbfgs.ts';
import { klr } from './problem.ts';
import { smo1, smo2 } from './smo.ts';
import { svm, svmSigmoid } from './svm.ts';

export const klrFamily: Family = family(klr, [smo1, smo2, klrSmo, lbfgs, svm, svmSigmoid, bayes], klrConformance);
