// MDM on reduced convex hulls: the same steps, clipped at mu. López, Barbero and Dorronsoro 2008, section 4.2.
import type { Solver } from '../../core/problem.ts';
import { HULL_BOUND, type Hulls, onlyGeometry } from '../hulls.ts';
import { mdmNpp } from './mdm-npp.ts';

export const rchMdm: Solver<Hulls> = {
  ...mdmNpp,
  name: 'rch-mdm',
  about: 'MDM for the nearest points of reduced hulls: linear slacks',
  parameters: {
    ...mdmNpp.parameters,
    ...onlyGeometry('reduced-hulls'),
    ...HULL_BOUND,
  },
};
