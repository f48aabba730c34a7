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
  kernelRow(layout: Address, query: Address, row: Address, backwards: number, first: number, end: number): void;
  kernelSums(
    layout: Address,
    queries: Address,
    last: Address,
    sums: Address,
    row: Address,
    first: number,
    end: number,
  ): void;
  pickPoints(out: Address, from: Address, places: Address, count: number, bytes: number, cellBytes: number): void;
  kernelValues(
    out: Address,
    dots: Address,
    norms: Address,
    count: number,
    norm: number,
    kernel: number,
    gamma: number,
    coef0: number,
    degree: number,
  ): void;
  forwardSolve(U: Address, stride: number, inverses: Address, size: number, vectors: Address, count: number): void;
  backSolve(U: Address, stride: number, inverses: Address, size: number, x: Address, first: number): void;
  dropRow(U: Address, stride: number, inverses: Address, size: number, p: number, x: Address, z: Address): void;
  compactFactor(U: Address, stride: number, places: Address, size: number): void;
  usePage(page: Address): void;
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
  listBusy(
    list: Address,
    x: Address,
    signs: Address,
    v: Address,
    count: number,
    stride: number,
    size: number,
    upper: number,
    least: number,
    most: number,
  ): number;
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

const modules = new Map<Precision, WebAssembly.Module>();
const instances = new Map<Precision, Loops>();

export function moduleFor(precision: Precision): WebAssembly.Module {
  return remember(modules, precision, () => new WebAssembly.Module(readFileSync(loopsFile(precision))));
}

/** Undefined for loops that are not the engine's own, such as those that take a user's row handles. */
export function precisionOf(loops: Loops): Precision | undefined {
  return [...instances].find(([, own]) => own === loops)?.[0];
}

export function loopsFor(precision: Precision): Loops {
  return remember(instances, precision, () => {
    const env = { memory: memory.instance };
    const exports = new WebAssembly.Instance(moduleFor(precision), { env }).exports as unknown as Loops & Tables;
    // Both modules keep their tables at the same addresses, with the same content.
    writeExpTable(memory.buffer, exports.expTable.value, exports.expConstants.value);
    writeMasks(exports.upMasks.value, 0, Number.NEGATIVE_INFINITY);
    writeMasks(exports.lowMasks.value, 2, Number.POSITIVE_INFINITY);
    return exports;
  });
}
