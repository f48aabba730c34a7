# yaml-language-server: $schema=../schema.json
title: Heuristics, cache and decomposition on a series of 500 values
description: Each printed figure is a mean of ten runs. The claims on time are judged by kernel evaluations.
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
  objective-exponent: { exponent: "-objective[optimum]", over: dataset, along: d }
  plain-time: { mean: "time[flake-smo]", over: [cache, seed], where: { cache: 0 } }
profiles:
  standard:
    - { solver: [flake-smo, flake-smo-all], dataset: mackey-glass-d8, epsilon: 0.1 }
    - { timed: false }
assumptions:
  - basis: fitted
    text: >-
      The paper gives no integrator, history or burn-in. The series is that of the program in Flake's book The
      Computational Beauty of Nature, in x87 arithmetic, after 10000 steps. It was fitted on the objectives of Tables 3
      and 5. Table 4 and all support vectors were held out.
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
  - id: 2
    text: A kernel cache and three heuristics make SMO for regression over ten times faster.
    source: prose
    section: "Abstract"
    main: true
    cost: kernel-evaluations
    check: plain-time / mean-time[flake-smo-all] > 10
    where: { cache: 100 }
    cause: >-
      Our plain SMO allows for the tube, which the printed rules do not, and so leaves the heuristics less to gain. With
      midThreshold and rawErrors, which restore those rules, they save a factor of 31 to 88.
  - id: 1a
    text: With and without the heuristics, the objective is the same within 0.25%.
    source: table
    section: "Tables 3 and 4"
    check: abs(mean-objective[flake-smo] / mean-objective[flake-smo-all] - 1) <= 0.0025
  - id: 2a
    text: Without cache and decomposition, the heuristics make SMO at least ten times faster.
    source: table
    section: "Tables 3 and 4"
    cost: kernel-evaluations
    check: mean-time[flake-smo] / mean-time[flake-smo-all] >= 10
    where: { cache: 0, subset: 0 }
    cause: >-
      Our plain SMO allows for the tube, which the printed rules do not, and so leaves the heuristics less to gain. With
      midThreshold and rawErrors, which restore those rules, they save a factor of 31 to 88.
  - id: 4a
    text: On a series of 500 values, decomposition makes SMO slower, whatever the other options.
    source: prose
    section: "5"
    cost: kernel-evaluations
    rises: mean-time
    strictly: true
    along: subset
    where: { solver: [flake-smo, flake-smo-all] }
    cause: Unexplained, though the paper's own Table 3 has two exceptions too.
  - id: 6a
    text: The optimal objective shrinks in size as the number of inputs grows.
    source: table
    section: "Tables 3 and 4"
    check: objective-exponent < 0
figures: []
