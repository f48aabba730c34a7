// MDM for the point of one hull that is nearest the origin: weight moves between any two points, of either class.
// Barbero, López and Dorronsoro, "Cycle-breaking acceleration of SVM training", 2009, Algorithm 1.
// The paper gives no start; this one is the first point.
import type { Solver } from '../../core/problem.ts';
import { type Hulls, onlyGeometry } from '../hulls.ts';
import { mdmNpp } from './mdm-npp.ts';

export const mdmMnp: Solver<Hulls> = {
  ...mdmNpp,
  name: 'mdm-mnp',
  about: 'MDM for the minimum-norm problem, with squared slacks and the bias in the kernel',
  parameters: { ...mdmNpp.parameters, ...onlyGeometry('minimum-norm') },
};
