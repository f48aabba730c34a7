// The variables that Newton steps may move, with the factor of their Hessian. In x = y a, a step d solves
//   K d = v - b 1,   1'd = 0.
// The factor is that of H = K + sigma 11' + ridge. On 1'd = 0 the second term is nothing, but with it H is definite
// wherever K is so on that plane. The ridge makes each round a proximal step, which exists for a singular K too.
import { UpdatedFactor } from '../../../../engine/vectors/updated-factor.ts';
import { padded } from '../../../../engine/wasm/heap.ts';
import type { Dual } from '../../dual/dual.ts';

/** As a share of K_tt: above the rounding of the rows, summed over a large face. */
const RIDGES = { float64: 1e-10, float32: 2e-6 };
/** As a share of sigma, for the rounding of the factor itself. */
const LEAST_RIDGE = 1e-12;

export class Face {
  readonly factor: UpdatedFactor;
  /** The variable at each of the factor's places. */
  readonly variables: Int32Array;
  /** By variable, 1 for those in the factor. */
  readonly isMember: Uint8Array;
  private readonly dual: Dual;
  private readonly sigma: number;
  /** The kernel's index for the variable at each place, and the training point that it stood for. */
  private readonly positions: Int32Array;
  private readonly points: Int32Array;
  /** A kernel row's entries at the `positions`. */
  private readonly gathered: Float64Array | Float32Array;
  private numbering: number;
  private stride: number;

  constructor(dual: Dual, mostMembers: number) {
    const { kernel, arena } = dual.problem;
    this.dual = dual;
    this.factor = new UpdatedFactor(kernel.loops, mostMembers, arena);
    this.variables = new Int32Array(mostMembers);
    this.positions = arena.integers(padded(mostMembers));
    const room = arena.floats(padded(mostMembers));
    this.gathered = kernel.precision === 'float64' ? room : new Float32Array(room.buffer, room.byteOffset, room.length);
    this.points = new Int32Array(mostMembers);
    this.isMember = new Uint8Array(dual.a.length);
    this.sigma = kernel.largestDiagonal || 1;
    this.numbering = dual.numbering;
    this.stride = dual.stride;
  }

  /** How many more it can take. */
  get room(): number {
    return this.variables.length - this.factor.rows;
  }

  clear(): void {
    this.factor.clear();
    this.isMember.fill(0);
  }

  drop(place: number): void {
    this.isMember[this.variables[place]] = 0;
    this.factor.drop(place);
  }

  /** Follows a renumbering, and drops the members that are on a bound. */
  catchUp(): void {
    const { factor, variables } = this;
    const { a, C } = this.dual;
    if (this.numbering !== this.dual.numbering) this.renumber();
    for (let place = factor.size - 1; place >= 0; place--)
      if (factor.holds(place) && !(a[variables[place]] > 0 && a[variables[place]] < C)) this.drop(place);
  }

  /** Returns how many of at most `BLOCK` were taken. The others would have made H indefinite. */
  add(newcomers: readonly number[]): number {
    const { dual, factor, variables, positions, points, gathered, sigma } = this;
    const { kernel } = dual;
    if (factor.isWasteful(newcomers.length)) this.compact();
    const { size } = factor;
    positions.fill(0, size, padded(size + newcomers.length));
    for (let k = 0; k < newcomers.length; k++) positions[size + k] = dual.point(newcomers[k]);
    const taken = factor.append(newcomers.length, (k, entries) => {
      kernel.loops.gather(gathered.byteOffset, dual.row(newcomers[k]), positions.byteOffset, padded(size + k + 1));
      for (let place = 0; place <= size + k; place++) entries[place] = gathered[place] + sigma;
      const ridge = RIDGES[kernel.precision] * Math.abs(dual.diagonal(newcomers[k])) + LEAST_RIDGE * sigma;
      entries[size + k] += ridge;
      return ridge / 4;
    });
    for (let s = 0; s < taken.length; s++) {
      const t = newcomers[taken[s]];
      variables[size + s] = t;
      positions[size + s] = dual.point(t);
      points[size + s] = kernel.active[dual.point(t)];
      this.isMember[t] = 1;
    }
    return taken.length;
  }

  private compact(): void {
    const { factor, variables, positions, points } = this;
    for (let place = 0, kept = 0; place < factor.size; place++) {
      if (!factor.holds(place)) continue;
      variables[kept] = variables[place];
      positions[kept] = positions[place];
      points[kept++] = points[place];
    }
    factor.compact();
  }

  private renumber(): void {
    const { dual, factor, variables, positions, points, isMember } = this;
    const { active } = dual.kernel;
    const positionOf = new Int32Array(dual.kernel.points.length).fill(-1);
    for (let position = 0; position < active.length; position++) positionOf[active[position]] = position;
    isMember.fill(0);
    for (let place = factor.size - 1; place >= 0; place--) {
      const position = positionOf[points[place]];
      positions[place] = Math.max(0, position);
      variables[place] = positions[place] + (variables[place] < this.stride ? 0 : dual.stride);
      if (!factor.holds(place)) continue;
      if (position < 0) factor.drop(place);
      else isMember[variables[place]] = 1;
    }
    this.numbering = dual.numbering;
    this.stride = dual.stride;
  }
}
