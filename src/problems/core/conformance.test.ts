import { describe, expect, test } from 'vitest';
import { needProgram } from '../../testing/needs.ts';
import { FAMILIES } from '../registry.ts';
import { cSvcFamily } from '../svm/c-svc/index.ts';
import { pairStep } from '../svm/dual/pair-step.ts';
import { smo2 } from '../svm/solvers/pairs/smo2.ts';
import { checkConformance } from './conformance.ts';

describe.each(FAMILIES.map((family) => [family.problem.name, family]))('%s', (_name, family) => {
  test.for(family.solvers.map((solver) => [solver.name, solver]))('%s conforms', ([, solver], context) => {
    if (solver.external) needProgram(context, 'svm-train');
    for (const seed of [1, 2]) expect(checkConformance(family, solver, seed)).toEqual([]);
    if (solver.parameters?.shrinking) expect(checkConformance(family, solver, 3, { shrinking: true })).toEqual([]);
  });
});

describe('the checks catch a solver that', () => {
  const faults = (solve) => checkConformance(cSvcFamily, { ...smo2, solve }, 1).join('\n');

  test('does nothing', () => expect(faults((dual) => dual.multipliers())).toMatch(/status stalled.*the optimum is/s));
  test('returns an infeasible point', () =>
    expect(faults((dual) => dual.multipliers().fill(dual.C * 2))).toMatch(/break a constraint/));
  test('returns NaN', () => expect(faults((dual) => dual.multipliers().fill(Number.NaN))).toMatch(/NaN/));

  test('goes uphill on the way', () => {
    const detour = (dual, run, input) => {
      const solution = smo2.solve(dual, run, input);
      run.next();
      dual.load(new Float64Array(solution.length), dual.problem.z, 0);
      return solution;
    };
    expect(faults(detour)).toMatch(/claims to be monotone/);
  });
});

describe('a solver that may not converge', () => {
  const faults = (solve) => checkConformance(cSvcFamily, { ...smo2, mayNotConverge: true, solve }, 1).join('\n');

  test('must leave its start', () => expect(faults((dual) => dual.multipliers())).toMatch(/too little progress/));

  test('must not idle', () => {
    const idle = (dual, run) => {
      while (run.next());
      return dual.multipliers();
    };
    expect(faults(idle)).toMatch(/too little progress/);
  });

  test('may end short of the optimum', () => {
    const loose = (dual, run) => {
      while (dual.selectSecondOrder(0.3) && run.next()) pairStep(dual);
      return dual.multipliers();
    };
    expect(faults(loose)).toBe('');
  });
});
