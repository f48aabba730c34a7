import { InputError } from '../../support/errors.ts';

/** A step's square must not overflow. */
export const LONGEST_STEP = 1e150;

/** For a problem with squared slacks, whose dual has no upper bound and so may have no minimum. */
export function notDefinite(): InputError {
  return new InputError(
    'K + I/C is not positive definite in float64; lower C, scale the data, or choose another kernel',
  );
}
