import { type Family, family } from '../problem.ts';
import { nearestPointConformance } from './conformance.ts';
import { cycleMdm } from './cycle-mdm.ts';
import { mdmMnp } from './mdm-mnp.ts';
import { mdmNpp } from './mdm-npp.ts';
import { nearestPoint } from './problem.ts';
import { rchMdm } from './rch-mdm.ts';

export const nearestPointFamily: Family = family(
  nearestPoint,
  [mdmNpp, rchMdm, mdmMnp, cycleMdm],
  nearestPointConformance,
);
