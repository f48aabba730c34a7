import { type Family, family } from '../core/problem.ts';
import { riskConformance } from './conformance.ts';
import { regularisedRisk } from './problem.ts';
import { gradientDescent } from './solvers/gradient-descent.ts';
import { lagrangian } from './solvers/lagrangian.ts';
import { ONLINE_SOLVERS } from './solvers/online.ts';

export const regularisedRiskFamily: Family = family(
  regularisedRisk,
  [gradientDescent, lagrangian, ...ONLINE_SOLVERS],
  riskConformance,
);
