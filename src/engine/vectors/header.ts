/** Places in a gradient's header, as 32-bit words. The largest and the least value come first. See assembly/header.ts. */
export const HEADER = {
  values: 4,
  sides: 5,
  extremes: 6,
  rowBlocks: 7,
  copies: 8,
  lastIndexTies: 9,
  lastGain: 10,
} as const;
export const HEADER_WORDS = 160;
