import { type Family, family } from '../problem.ts';
import { pSvmConformance } from './conformance.ts';
import { pSvm } from './problem.ts';
import { VARIANTS } from './smo.ts';

export const pSvmFamily: Family = family(pSvm, VARIANTS, pSvmConformance);
