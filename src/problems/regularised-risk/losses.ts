import { exp } from '../../engine/wasm/elementary.ts';

/** The cost c of predicting f for the label y, and its slope in f. */
export interface Loss {
  readonly name: string;
  readonly classifies: boolean;
  value(y: number, f: number): number;
  slope(y: number, f: number): number;
}

type Shape = Omit<Loss, 'name'>;

/** `width` is that of the tube, or of Huber's quadratic part. */
const SHAPES: Readonly<Record<string, (width: number) => Shape>> = {
  'squared-hinge': () => ({
    classifies: true,
    value: (y, f) => (Math.max(0, 1 - y * f) * (1 - y * f)) / 2,
    slope: (y, f) => -y * Math.max(0, 1 - y * f),
  }),
  hinge: () => ({ classifies: true, value: (y, f) => Math.max(0, 1 - y * f), slope: (y, f) => (y * f < 1 ? -y : 0) }),
  exponential: () => ({ classifies: true, value: (y, f) => exp(-y * f), slope: (y, f) => -y * exp(-y * f) }),
  squared: () => ({ classifies: false, value: (y, f) => ((f - y) * (f - y)) / 2, slope: (y, f) => f - y }),
  tube: (width) => ({
    classifies: false,
    value: (y, f) => Math.max(0, Math.abs(f - y) - width),
    slope: (y, f) => (Math.abs(f - y) > width ? Math.sign(f - y) : 0),
  }),
  huber: (width) => ({
    classifies: false,
    value: (y, f) => (Math.abs(f - y) > width ? Math.abs(f - y) - width / 2 : ((f - y) * (f - y)) / (2 * width)),
    slope: (y, f) => Math.max(-1, Math.min(1, (f - y) / width)),
  }),
};

export const LOSS_NAMES: readonly string[] = Object.keys(SHAPES);

export function lossOf(name: string, width: number): Loss {
  return { name, ...SHAPES[name](width) };
}
