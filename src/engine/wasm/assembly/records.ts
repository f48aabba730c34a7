// How a layout of points and a query lie in memory. kernel/layout.ts mirrors these.

// What a layout holds. The first four are panels: 16 points at a time, cell by cell. A cell is one feature as a float, or
// two neighbouring ones as integers.
export const FLOAT64 = 0;
export const FLOAT32 = 1;
export const INT16 = 2;
export const UINT8 = 3;
export const TWO_VALUED = 4;
export const SPARSE = 5;

// The 32-bit fields of a layout, and after them its float64 fields.
export const KIND: usize = 0;
export const KERNEL: usize = 4;
export const DEGREE: usize = 8;
/** Points that a sum over many queries takes at a time. */
export const PIECE: usize = 12;
/** Panels, planes, or the starts of columns. */
export const POINTS: usize = 16;
/** Squared lengths, or for planes a byte to start each point's count from. */
export const NORMS: usize = 20;
export const PANEL_BYTES: usize = 24;
export const TABLE: usize = 28;
export const OWNERS: usize = 32;
export const ENTRIES: usize = 36;
export const DOTS: usize = 40;
export const GAMMA: usize = 48;
export const COEF0: usize = 56;
/** What an integer dot product is multiplied by. */
export const SCALE: usize = 64;

// A query's head, which its terms follow.
export const TERMS: usize = 0;
export const NORM: usize = 8;
export const WEIGHT: usize = 16;
export const HEAD_BYTES: usize = 32;

// A term starts with the offset of its cell, plane or column.
export const TERM_BYTES: usize = 16;
export const INTEGER_PAIR: usize = 4;
export const VALUE: usize = 8;
