// What the module exports; loops.ts declares the same for TypeScript.

import { EXP_CONSTANTS, EXP_TABLE } from './gaussian';
import { LOW_MASKS, UP_MASKS } from './header';
import { secondOrder } from './second-order';
import { CONJUGATE, DIFFERENCE, locate, PAIR, SCAN, sweep } from './sweep';

export { bestPrefixes, tokenScores } from './chains';
export { clipDirection, scaleDirection, stepDirection } from './direction';
export { pickPoints } from './dots';
export { exponential, logarithm, logOnePlus } from './elementary';
export { backSolve, compactFactor, dropRow, forwardSolve } from './factor';
export { innerProduct } from './inner-product';
export { kernelValues } from './kernel-values';
export { usePage } from './own-page';
export { packedAdd, packedDot } from './packed';
export { longestPairMove } from './pair-move';
export { listChanged, stepListed } from './proximal';
export { rankPartners, rankUp } from './ranking';
export { kernelRow, kernelSums } from './rows';
export { largestGain, squaresWithin } from './unbounded';
export {
  addRow,
  addRows,
  boxSides,
  entry,
  gather,
  listBusy,
  longestStep,
  moveAlong,
  signedChange,
  toEntries,
} from './vectors';

export const expTable = EXP_TABLE;
export const expConstants = EXP_CONSTANTS;
export const upMasks = UP_MASKS;
export const lowMasks = LOW_MASKS;

export function scan(header: usize): i32 {
  return sweep(SCAN, header, 0, 0, 0, 0, 0);
}

export function subtractDifference(header: usize, rowI: usize, rowJ: usize, step: f64): i32 {
  return sweep(DIFFERENCE, header, rowI, rowJ, 0, step, 0);
}

export function subtractPair(header: usize, rowI: usize, rowJ: usize, stepI: f64, stepJ: f64): i32 {
  return sweep(PAIR, header, rowI, rowJ, 0, stepI, stepJ);
}

export function subtractConjugate(header: usize, rowI: usize, rowJ: usize, q: usize, step: f64, sigma: f64): i32 {
  return sweep(CONJUGATE, header, rowI, rowJ, q, step, sigma);
}

export function locateMinimum(header: usize): i32 {
  return locate(header, false);
}

export function secondOrderConstant(header: usize, row: usize, kii: f64): i32 {
  return secondOrder(true, header, row, 0, kii);
}

export function secondOrderVarying(header: usize, row: usize, diagonal: usize, kii: f64): i32 {
  return secondOrder(false, header, row, diagonal, kii);
}
