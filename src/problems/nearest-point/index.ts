import { type Family, family } from '../core/problem.ts';
import { nearestPointConformance } from './conformance.ts';
import { nearestPoint } from './problem.ts';
import { cycleMdm } from './solvers/cycle-mdm.ts';
import { mdmMnp } from './solvers/mdm-mnp.ts';
import { mdmNpp } from './solvers/mdm-npp.ts';
import { rchMdm } from './solvers/rch-mdm.ts';

export const nearestPointFamily: Family = family(
  nearestPoint,
  [mdmNpp, rchMdm, mdmMnp, cycleMdm],
  nearestPointConformance,
);
