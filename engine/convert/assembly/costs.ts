// What each step is charged, in rough nanoseconds, like those in ../kernel/costs.ts.

/** Starting the search for the neighbours of one ray. */
export const SEARCH: usize = 100;
/** For each byte in the list of candidates that the cover test sifts. */
export const SIFTED_BYTE: usize = 2;
/** Sorting one slot to its side of the row, before the words in focus are compared. */
export const CLASSIFIED_SLOT: usize = 2;
/** A round of elimination: this much for each row of the zero set, and one for so many members. */
export const ELIMINATION_ROW: usize = 3;
export const MEMBERS_ELIMINATED_PER_NS: usize = 16;
/** The bit-sliced search takes one vector of bits at a time. */
export const BITS_SLICED_PER_NS: usize = 128;

/** A new ray whose entries doubles hold. */
export const SMALL_COMBINATION: usize = 60;
export const SMALL_COLUMN: usize = 4;
/** A new ray of long integers. Each column also takes products, charged by pairs of digits. */
export const LONG_COMBINATION: usize = 300;
export const LONG_COLUMN: usize = 40;
export const DIGIT_PAIR: usize = 4;
