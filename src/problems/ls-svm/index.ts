import { type Family, family } from '../problem.ts';
import { twoSmo } from './2smo.ts';
import { cfgsmo } from './cfgsmo.ts';
import { cg } from './cg.ts';
import { cgPruning } from './cg-pruning.ts';
import { lsSvmConformance } from './conformance.ts';
import { fgsmo } from './fgsmo.ts';
import { icg } from './icg.ts';
import { lsSvm } from './problem.ts';
import { sdSmo } from './sd-smo.ts';
import { sesquiSmo } from './sesqui-smo.ts';
import { smoNew } from './smo-new.ts';
import { smoSv } from './smo-sv.ts';
import { smo1 } from './smo1.ts';
import { smo2 } from './smo2.ts';
import { sumt } from './sumt.ts';

export const lsSvmFamily: Family = family(
  lsSvm,
  [smo1, smo2, fgsmo, cfgsmo, cg, icg, sdSmo, smoNew, smoSv, cgPruning, twoSmo, sesquiSmo, sumt],
  lsSvmConformance,
);
