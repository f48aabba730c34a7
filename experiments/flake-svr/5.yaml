# yaml-language-server: $schema=../schema.json
title: Decomposition on a series of 10000 values
description: Each printed figure is a mean of four runs.
problem: epsilon-svr
datasets:
  - { name: mackey-glass-10000, source: { generator: mackey-glass-x87-late, rows: 9897, features: 4 } }
settings: { C: 10, twoSigma2: 0.25, cache: 500 }
grid:
  subset: [0, 500]
  seed: [1, 2, 3, 4]
solvers: [flake-smo-all]
metrics: [objective, support-vectors, iterations, kernel-evaluations, time]
cost: kernel-evaluations
timing: { seconds: 0 }
derived:
  mean-objective: { mean: objective, over: seed }
  mean-support-vectors: { mean: support-vectors, over: seed }
  mean-evaluations: { mean: kernel-evaluations, over: seed }
  mean-time: { mean: time, over: seed }
  time-min: { best: time, over: seed }
  time-max: { best: time, direction: highest, over: seed }
profiles:
  standard: { timed: false }
assumptions:
  - basis: fitted
    text: >-
      The paper gives no integrator, history or burn-in. The series is that of the program in Flake's book The
      Computational Beauty of Nature, in x87 arithmetic, after 30000 steps. It was fitted on the objectives of Tables 3
      and 5. The support vectors were held out.
    fittedOn: { table: ["3", "5"], metric: objective }
    moves: all
    contradicts: false
  - basis: assumed
    text: The tolerance is 0.001. The paper prints none.
  - basis: assumed
    text: The threshold and the choice of partner allow for the tube, which the printed rules do not.
    contradicts: true
published:
  paper: flake-svr
  metrics: { objective: mean-objective, support-vectors: mean-support-vectors, time: mean-time }
  parameters: { d: null, sigma: sqrt(twoSigma2) }
  tables:
    - { id: "5", title: With and without decomposition }
    - { id: text }
  notes:
    - { where: { solver: ragsvm-chunk }, verdict: quoted, reason: an outside program that the paper does not specify }
claims:
  - id: 5a
    text: On a series of 10000 values, decomposition makes SMO faster on average.
    source: prose
    section: "5"
    cost: kernel-evaluations
    falls: mean-time
    strictly: true
    along: subset
    cause: Unexplained; the paper does not say how it fills a subset.
figures: []
