import type { Solver } from '../../problem.ts';
import type { Dual } from '../../svm-dual/dual.ts';
import { chunking, workingSet } from './decomposition.ts';
import { interiorPoint } from './interior-point.ts';
import { restarts } from './restarts.ts';
import { smoGap } from './smo-gap.ts';

export const TEXTBOOK_SOLVERS: readonly Solver<Dual>[] = [interiorPoint, chunking, workingSet, smoGap, restarts];
