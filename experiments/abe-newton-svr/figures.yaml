# yaml-language-server: $schema=../schema.json
title: The course of a fit on mpg
problem: epsilon-svr
datasets:
  - { name: mpg, source: mpg_scale }
settings: { gammaRel: 1, audit: true, traceGrowth: 1, clippedGain: true, firstRows: true }
grid:
  C: [10, 100000]
solvers:
  - smo-nm
  - { name: smo-second-order, settings: { maxIterations: 1000 } }
metrics: [iterations, objective, first-loop-iteration, objective-rise]
derived:
  objective-decreases:
    {
      formula: objective-rise > 1e-12,
      kind: count,
      about: "1 if the paper's Q ever fell by more than rounding, else 0",
    }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      The first pair is the first two rows, and a partner is chosen by its clipped gain. Fitted on mpg, housing and
      cadata at C = 10, and on the first loop of Figure 3. Held out: the other rows, of which cadata's tell the rules
      apart: without the two, smo-nm's counts there are 4 to 9% high.
    fittedOn:
      - table: III
        dataset: [mpg, housing, cadata]
        C: 10
        solver: [smo-nm, smo-second-order]
        metric: [iterations, mean-working-set-size, support-vectors]
      - { table: text, metric: first-loop-iteration }
    moves: [iterations, first-loop-iteration, objective-rise, objective]
    contradicts: false
  - basis: assumed
    where: { solver: smo-nm }
    text: >-
      Where a Newton step would push one of the pair through zero, the pair steps alone. The printed rule can cycle for
      good.
    moves: [iterations, first-loop-iteration, objective-rise]
    contradicts: true
published:
  paper: abe-newton-svr
  parameters: { gamma: gammaRel }
  tables: [text]
  notes:
    - where: { metric: objective-decreases }
      reason: the step that lowers Q in the paper is the one that this solver replaces by a pair step
figures:
  - id: 2
    title: The objective at C = 100000
    note: As in the paper, second-order SMO is shown only until about when SMO-NM has converged. Here it is stopped at 1000 iterations.
    convergence: objective
    where: { C: 100000 }
  - id: 3
    title: The working set at C = 10
    convergence: working-set-size
    where: { C: 10, solver: smo-nm }
