import { type Family, family } from '../problem.ts';
import { structuralConformance } from './conformance.ts';
import { fsmo } from './fsmo.ts';
import { l1ProjectedSubgradient } from './l1-projected-subgradient.ts';
import { lseCuttingPlane } from './lse-cutting-plane.ts';
import { nSlack } from './n-slack.ts';
import { oneSlack, oneSlackCached } from './one-slack.ts';
import { structural } from './problem.ts';
import { sapm, sapmBatch } from './sapm.ts';
import { sdcd } from './sdcd.ts';
import { sdm } from './sdm.ts';

export const structuralFamily: Family = family(
  structural,
  [sdm, sapm, sapmBatch, l1ProjectedSubgradient, oneSlack, oneSlackCached, nSlack, fsmo, sdcd, lseCuttingPlane],
  structuralConformance,
);
