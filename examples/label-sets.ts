// A structure of your own: each row has a set of up to three labels, written as the bits of its label, 0 to 7.
//     smobench solve rows.libsvm --problem structural --solver examples/label-sets.ts
import { defineStructure } from 'smobench/solver';

const BITS: readonly number[] = [0, 1, 2];

export default defineStructure('sdm', ({ matrix: { columns, starts, indices, values }, labels }) => {
  const truth = (row: number, bit: number): number => (labels[row] >> bit) & 1;
  return {
    // f(x, y) holds x in the block of each label that y has.
    dimension: BITS.length * columns,
    argmax: (row, w, lossWeight) =>
      Int32Array.from(BITS, (bit) => {
        let gain = truth(row, bit) ? -lossWeight : lossWeight;
        for (let k = starts[row]; k < starts[row + 1]; k++) gain += w[bit * columns + indices[k]] * values[k];
        return gain > 0 ? 1 : 0;
      }),
    loss: (row, y) => BITS.filter((bit) => y[bit] !== truth(row, bit)).length,
    difference(row, y, sink) {
      for (const bit of BITS)
        for (let k = starts[row]; k < starts[row + 1]; k++)
          sink.add(bit * columns + indices[k], (truth(row, bit) - y[bit]) * values[k]);
    },
  };
});
