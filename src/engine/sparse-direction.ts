import type { Arena } from './heap.ts';
import type { Loops } from './loops.ts';

/** A search direction p over multipliers in a box [0, upper]. Each operation costs only p's non-zeros. */
export class SparseDirection {
  private readonly loops: Loops;
  private readonly x: number;
  private readonly upper: number;
  private readonly variables: Int32Array;
  private readonly values: Float64Array;
  private readonly touched: Int32Array;
  /** One more than each variable's place in the two lists; 0 if it has none. */
  private readonly places: Int32Array;
  private count = 0;

  constructor(loops: Loops, multipliers: Float64Array, upper: number, arena: Arena) {
    this.loops = loops;
    this.x = multipliers.byteOffset;
    this.upper = upper;
    this.variables = arena.integers(multipliers.length);
    this.values = arena.floats(multipliers.length);
    this.touched = arena.integers(multipliers.length);
    this.places = new Int32Array(multipliers.length);
  }

  clear(): void {
    for (let k = 0; k < this.count; k++) this.places[this.variables[k]] = 0;
    this.count = 0;
  }

  scale(factor: number): void {
    this.loops.scaleDirection(this.values.byteOffset, this.count, factor);
  }

  add(variable: number, amount: number): void {
    if (this.places[variable] === 0) {
      this.variables[this.count] = variable;
      this.values[this.count] = 0;
      this.places[variable] = ++this.count;
    }
    this.values[this.places[variable] - 1] += amount;
  }

  /** The longest step, up to `limit`, that stays in the box. */
  clip(limit: number): number {
    return this.loops.clipDirection(
      this.x,
      this.variables.byteOffset,
      this.values.byteOffset,
      this.count,
      this.upper,
      limit,
    );
  }

  /** multipliers += step p. Tells `box` of each variable that may have left or reached a bound. */
  move(step: number, box: { refreshSides(variable: number): void }): void {
    const { variables, values, touched } = this;
    const found = this.loops.stepDirection(
      this.x,
      variables.byteOffset,
      values.byteOffset,
      this.count,
      this.upper,
      step,
      touched.byteOffset,
    );
    for (let k = 0; k < found; k++) box.refreshSides(touched[k]);
  }
}
