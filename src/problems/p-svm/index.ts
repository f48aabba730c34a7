import { type Family, family } from '../core/problem.ts';
import { pSvmConformance } from './conformance.ts';
import { pSvm } from './problem.ts';
import { VARIANTS } from './solvers/smo.ts';

export const pSvmFamily: Family = family(pSvm, VARIANTS, pSvmConformance);
