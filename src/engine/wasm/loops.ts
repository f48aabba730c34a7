import { readFileSync } from 'node:fs';
import { remember } from '../../support/collections.ts';
import { packagePath } from '../../support/package.ts';
import { writeExpTable } from './exp-table.ts';
import { memory } from './heap.ts';

/** How kernel rows are stored. Everything else is float64. */
export type Precision = 'float32' | 'float64';

export const ENTRY_BYTES: Readonly<Record<Precision, number>> = { float32: 4, float64: 8 };

type Address = number;

/** The exports of assembly/index.ts, where each is described. */
export interface Loops {
  denseDots(out: Address, points: Address, count: number, features: Address, values: Address, terms: number): void;
  sparseDots(
    out: Address,
    count: number,
    starts: Address,
    owners: Address,
    entries: Address,
    features: Address,
    values: Address,
    terms: number,
  ): void;
  twoValuedRow(
    out: Address,
    count: number,
    planes: Address,
    bases: Address,
    table: Address,
    offsets: Address,
    terms: number,
    own: number,
    scratch: Address,
  ): void;
  gaussian(out: Address, dots: Address, norms: Address, count: number, norm: number, gamma: number): void;
  polynomial(out: Address, dots: Address, count: number, gamma: number, coef0: number, degree: number): void;
  sigmoid(out: Address, dots: Address, count: number, gamma: number, coef0: number): void;
  tokenScores(
    scores: Address,
    stride: number,
    weights: Address,
    labels: number,
    starts: Address,
    length: number,
    indices: Address,
    values: Address,
  ): void;
  bestPrefixes(scores: Address, stride: number, transitions: Address, labels: number, length: number): void;
  packedDot(dense: Address, packed: Address, count: number, narrow: number): number;
  packedAdd(dense: Address, packed: Address, count: number, narrow: number, factor: number): void;
  listChanged(
    w: Address,
    u: Address,
    beta: Address,
    listed: Address,
    list: Address,
    length: number,
    packed: Address,
    count: number,
    scale: number,
  ): number;
  stepListed(
    w: Address,
    u: Address,
    beta: Address,
    listed: Address,
    list: Address,
    length: number,
    rho1: number,
    scale: number,
    inertia: number,
    settled: number,
  ): number;
  entry(row: Address, t: number): number;
  toEntries(out: Address, values: Address, count: number): void;
  addRow(sums: Address, row: Address, count: number, factor: number): void;
  addRows(sums: Address, rows: Address, factors: Address, terms: number, count: number): void;
  gather(out: Address, row: Address, positions: Address, count: number): void;
  moveAlong(
    out: Address,
    x: Address,
    from: Address,
    to: Address,
    count: number,
    step: number,
    lower: number,
    upper: number,
  ): void;
  longestStep(x: Address, from: Address, count: number, upper: number, limit: number): number;
  signedChange(signs: Address, from: Address, to: Address, weights: Address, count: number): number;
  innerProduct(x: Address, z: Address, count: number): number;
  boxSides(sides: Address, x: Address, signs: Address, count: number, upper: number): void;
  largestGain(
    v: Address,
    row: Address,
    diagonal: Address,
    count: number,
    centre: number,
    own: number,
    lastIndexTies: boolean,
  ): number;
  squaresWithin(v: Address, count: number, centre: number, limit: number): number;
  scaleDirection(
    near: Address,
    x: Address,
    p: Address,
    pairs: Address,
    count: number,
    factor: number,
    upper: number,
    limit: number,
  ): number;
  clipDirection(x: Address, p: Address, pairs: Address, count: number, upper: number, limit: number): number;
  stepDirection(x: Address, p: Address, pairs: Address, count: number, step: number): void;
  exponential(x: number): number;
  logarithm(x: number): number;
  logOnePlus(x: number): number;
  longestPairMove(
    v: Address,
    a: Address,
    row: Address,
    count: number,
    used: number,
    C: number,
    i: number,
    vi: number,
    lower: number,
    upper: number,
  ): number;
  scan(header: Address): number;
  subtractDifference(header: Address, rowI: Address, rowJ: Address, step: number): number;
  subtractPair(header: Address, rowI: Address, rowJ: Address, stepI: number, stepJ: number): number;
  subtractConjugate(header: Address, rowI: Address, rowJ: Address, q: Address, step: number, sigma: number): number;
  rankUp(header: Address, scores: Address, variables: Address, most: number): number;
  rankPartners(
    header: Address,
    scores: Address,
    variables: Address,
    most: number,
    row: Address,
    diagonal: Address,
    kii: number,
    vi: number,
  ): number;
  locateMinimum(header: Address): number;
  secondOrderConstant(header: Address, row: Address, kii: number): number;
  secondOrderVarying(header: Address, row: Address, diagonal: Address, kii: number): number;
}

type Tables = Record<'expTable' | 'expConstants' | 'upMasks' | 'lowMasks', WebAssembly.Global>;

export function loopsFile(precision: Precision): string {
  return packagePath('dist/engine', `${precision}.wasm`);
}

/** Entry `code` masks a pair of variables: its bits 0 and 1 put them in Up, its bits 2 and 3 in Low. */
function writeMasks(address: Address, firstBit: number, outside: number): void {
  const masks = new Float64Array(memory.buffer, address, 32);
  for (let k = 0; k < masks.length; k++) masks[k] = ((k >> 1) >> (firstBit + (k & 1))) & 1 ? 0 : outside;
}

/** Where the tables lie that no loop writes to, each from its first byte to past its last. */
export function constantSpans(): [number, number][] {
  const { expTable, expConstants, upMasks, lowMasks } = loopsFor('float64') as Loops & Tables;
  const span = ({ value }: WebAssembly.Global, bytes: number): [number, number] => [value, value + bytes];
  // The compiler puts nothing in the first kilobyte.
  return [[0, 1024], span(expTable, 512 * 16), span(expConstants, 64), span(upMasks, 256), span(lowMasks, 256)];
}

const instances = new Map<Precision, Loops>();

export function loopsFor(precision: Precision): Loops {
  return remember(instances, precision, () => {
    const module = new WebAssembly.Module(readFileSync(loopsFile(precision)));
    const env = { memory: memory.instance };
    const exports = new WebAssembly.Instance(module, { env }).exports as unknown as Loops & Tables;
    // Both modules keep their tables at the same addresses, with the same content.
    writeExpTable(memory.buffer, exports.expTable.value, exports.expConstants.value);
    writeMasks(exports.upMasks.value, 0, Number.NEGATIVE_INFINITY);
    writeMasks(exports.lowMasks.value, 2, Number.POSITIVE_INFINITY);
    return exports;
  });
}
