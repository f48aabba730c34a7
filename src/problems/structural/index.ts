import { type Family, family, type Solver } from '../core/problem.ts';
import { structuralConformance } from './conformance.ts';
import type { Margins } from './margins.ts';
import { structural } from './problem.ts';
import { fsmo } from './solvers/fsmo.ts';
import { l1ProjectedSubgradient } from './solvers/l1-projected-subgradient.ts';
import { lseCuttingPlane } from './solvers/lse-cutting-plane.ts';
import { nSlack } from './solvers/n-slack.ts';
import { oneSlack, oneSlackCached } from './solvers/one-slack.ts';
import { sapm, sapmBatch } from './solvers/sapm.ts';
import { sdcd } from './solvers/sdcd.ts';
import { sdm } from './solvers/sdm.ts';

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
