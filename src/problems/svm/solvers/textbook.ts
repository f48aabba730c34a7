import type { Solver } from '../../core/problem.ts';
import type { Dual } from '../dual/dual.ts';
import { chunking, workingSet } from './decomposition/decomposition.ts';
import { restarts } from './decomposition/restarts.ts';
import { interiorPoint } from './interior-point/interior-point.ts';
import { smoGap } from './pairs/smo-gap.ts';

export const TEXTBOOK_SOLVERS: readonly Solver<Dual>[] = [interiorPoint, chunking, workingSet, smoGap, restarts];
