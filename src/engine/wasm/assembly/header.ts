// How a gradient and its index sets lie in memory. Vectors come in blocks of 16 variables.

/**
 * One byte per pair of variables says which of them are in Up and Low. It is an offset into these tables of
 * additive masks: 0 for a member, otherwise the infinity that loses. Filled by gradient.ts.
 */
export const UP_MASKS: usize = memory.data(256, 256);
export const LOW_MASKS: usize = memory.data(256, 256);

/** For one call's own use. */
export const SCRATCH: usize = memory.data(32, 16);

// The float64 fields of a gradient's header, and after them its 32-bit fields. gradient.ts mirrors these.
export const MAX_UP: usize = 0;
export const MIN_LOW: usize = 8;
export const VALUES: usize = 16;
export const SIDES: usize = 20;
/** Per block, the lane-wise maximum over Up and minimum over Low. */
export const EXTREMES: usize = 24;
export const ROW_BLOCKS: usize = 28;
/** Regression has two variables per point, which read the same row. */
export const COPIES: usize = 32;
export const LAST_INDEX_TIES: usize = 36;
/** The gain of the last second-order selection, a float64. */
export const LAST_GAIN: usize = 40;
/** Selection's scratch space lies here, so that threads with a header each do not share it. It ends before byte 640. */
export const SELECTION: usize = 48;

// @inline
export function inUp(value: v128, sides: usize, pair: usize): v128 {
  return f64x2.add(value, v128.load(load<u8>(sides + pair) as usize, UP_MASKS));
}

// @inline
export function inLow(value: v128, sides: usize, pair: usize): v128 {
  return f64x2.add(value, v128.load(load<u8>(sides + pair) as usize, LOW_MASKS));
}
