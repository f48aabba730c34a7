import { type Family, family, type Solver } from '../problem.ts';
import { structuralConformance } from './conformance.ts';
import { fsmo } from './fsmo.ts';
import { l1ProjectedSubgradient } from './l1-projected-subgradient.ts';
import { lseCuttingPlane } from './lse-cutting-plane.ts';
import type { Margins } from './margins.ts';
import { nSlack } from './n-slack.ts';
import { oneSlack, oneSlackCached } from './one-slack.ts';
import { structural } from './problem.ts';
import { sapm, sapmBatch } from './sapm.ts';
import { sdcd } from './sdcd.ts';
import { sdm } from './sdm.ts';

export const STRUCTURAL_SOLVERS: readonly Solver<Margins>[] = [
  sdm,
  sapm,
  sapmBatch,
  l1ProjectedSubgradient,
  oneSlack,
  oneSlackCached,
  nSlack,
  fsmo,
  sdcd,
  lseCuttingPlane,
];

export const structuralFamily: Family = family(structural, STRUCTURAL_SOLVERS, structuralConformance);
