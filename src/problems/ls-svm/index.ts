import { type Family, family } from '../core/problem.ts';
import { lsSvmConformance } from './conformance.ts';
import { lsSvm } from './problem.ts';
import { twoSmo } from './solvers/2smo.ts';
import { cfgsmo } from './solvers/cfgsmo.ts';
import { cg } from './solvers/cg.ts';
import { cgPruning } from './solvers/cg-pruning.ts';
import { fgsmo } from './solvers/fgsmo.ts';
import { icg } from './solvers/icg.ts';
import { sdSmo } from './solvers/sd-smo.ts';
import { sesquiSmo } from './solvers/sesqui-smo.ts';
import { smoNew } from './solvers/smo-new.ts';
import { smoSv } from './solvers/smo-sv.ts';
import { smo1 } from './solvers/smo1.ts';
import { smo2 } from './solvers/smo2.ts';
import { sumt } from './solvers/sumt.ts';

export const lsSvmFamily: Family = family(
  lsSvm,
  [smo1, smo2, fgsmo, cfgsmo, cg, icg, sdSmo, smoNew, smoSv, cgPruning, twoSmo, sesquiSmo, sumt],
  lsSvmConformance,
);
