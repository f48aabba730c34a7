# yaml-language-server: $schema=../schema.json
title: Heuristics, cache and decomposition on a series of 500 values
description: Each printed figure is a mean of ten runs. The claims on time are checked on the kernel evaluations too, in "Each heuristic alone".
problem: epsilon-svr
datasets:
  - { name: mackey-glass-d4, source: { generator: mackey-glass-x87, rows: 397, features: 4 } }
  - { name: mackey-glass-d6, source: { generator: mackey-glass-x87, rows: 385, features: 6 } }
  - { name: mackey-glass-d8, source: { generator: mackey-glass-x87, rows: 373, features: 8 } }
settings: { C: 10, twoSigma2: 0.25 }
grid:
  epsilon: [0.1, 0.025]
  subset: [0, 100]
  cache: [0, 100]
  seed: { linear: { from: 1, to: 10 } }
solvers: [flake-smo, flake-smo-all, { name: optimum, solver: smo-nm, settings: { tol: 0.000001 } }]
metrics: [objective, support-vectors, iterations, kernel-evaluations, time]
cost: kernel-evaluations
timing: { seconds: 0 }
derived:
  mean-objective: { mean: objective, over: seed }
  mean-support-vectors: { mean: support-vectors, over: seed }
  mean-evaluations: { mean: kernel-evaluations, over: seed }
  mean-time: { mean: time, over: seed }
  uncached-objective: { mean: objective, over: [cache, seed], where: { cache: 0 } }
  uncached-support-vectors: { mean: support-vectors, over: [cache, seed], where: { cache: 0 } }
  objective-exponent: { exponent: "-objective[optimum]", over: dataset, along: d }
profiles:
  standard:
    - { solver: [flake-smo, flake-smo-all], dataset: mackey-glass-d8, epsilon: 0.1 }
    - { timed: false }
assumptions:
  - basis: fitted
    text: >-
      The paper gives no integrator, history or burn-in. The series is that of the program in Flake's book The
      Computational Beauty of Nature, in x87 arithmetic, after 10000 steps. It was fitted on the three objectives
      of Table 3 and that of Table 5. Table 4 and all support vectors were held out.
  - basis: assumed
    text: The tolerance is 0.001. The threshold and the choice of partner allow for the tube, which the printed rules do not.
published:
  paper: flake-svr
  datasets:
    mackey-glass-d4: { d: 4 }
    mackey-glass-d6: { d: 6 }
    mackey-glass-d8: { d: 8 }
  metrics: { objective: mean-objective, support-vectors: mean-support-vectors, time: mean-time }
  parameters: { d: null, sigma: sqrt(twoSigma2) }
  tables:
    - { id: "3", title: A wide tube }
    - { id: "4", title: A narrow tube }
  notes:
    - {
        where: { solver: [ragsvm-qp, ragsvm-chunk] },
        verdict: quoted,
        reason: an outside program that the paper does not specify,
      }
    - where: { metric: objective }
      reason: the printed mean is 0.22% short of the optimum, and the three others for this problem at most 0.04%, so one of its runs probably stopped early
    - where: { metric: support-vectors }
      reason: a run that stops short of the optimum keeps spare support vectors, up to 11% in print, and their number depends on the tolerance and the random choices, which are not printed
claims:
  - id: 1a
    text: With and without the heuristics, the objective is the same within 0.25%.
    check: abs(mean-objective[flake-smo] / mean-objective[flake-smo-all] - 1) <= 0.0025
  - id: 1b
    text: The cache changes neither the objective nor the support vectors.
    check: mean-objective == uncached-objective and mean-support-vectors == uncached-support-vectors
    where: { cache: 100 }
  - id: 2a
    cost: kernel-evaluations
    text: Without cache and decomposition, the heuristics make SMO at least ten times faster.
    check: mean-time[flake-smo] / mean-time[flake-smo-all] >= 10
    where: { cache: 0, subset: 0 }
  - id: 2b
    cost: kernel-evaluations
    text: The cache makes it faster.
    falls: mean-time
    along: cache
  - id: 4a
    cost: kernel-evaluations
    text: Decomposition makes it slower, in all but two of the 24 comparisons.
    rises: mean-time
    along: subset
    allow: 2
  - id: 6a
    text: The objective shrinks in size as d grows (read from the tables).
    check: objective-exponent < 0
  - id: 6b
    text: It grows in size as the tube narrows.
    rises: objective[optimum]
    along: epsilon
  - id: 6c
    text: So does the number of support vectors.
    falls: support-vectors[optimum]
    along: epsilon
figures: []
