import { type Family, family } from '../problem.ts';
import { riskConformance } from './conformance.ts';
import { gradientDescent } from './gradient-descent.ts';
import { lagrangian } from './lagrangian.ts';
import { ONLINE_SOLVERS } from './online.ts';
import { regularisedRisk } from './problem.ts';

export const regularisedRiskFamily: Family = family(
  regularisedRisk,
  [gradientDescent, lagrangian, ...ONLINE_SOLVERS],
  riskConformance,
);
