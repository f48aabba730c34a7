# yaml-language-server: $schema=../schema.json
title: The reduced system and SMO on a large regression set
problem: ls-svm
datasets:
  - { name: cpu-act, scale: sample-standard, scaleTarget: sample-standard }
settings: { stop: duality-gap, tol: 0.000001, ties: last, sigma2: 20 }
grid:
  C: { log10: { from: -2, to: 2 } }
solvers: [icg, smo1]
metrics: [chu-evaluations, iterations, objective, time]
cost: chu-evaluations
derived:
  dual-value: { formula: -objective }
profiles:
  standard: { timed: false }
assumptions:
  - basis: fitted
    text: >-
      Inputs and target are standardised with the sample deviation, which alone gives the printed objectives. Ties and
      counting are those of Table 1.
published:
  paper: chu-lssvm-cg
  baseline: smo1
  metrics: { kernel-evaluations: chu-evaluations, objective: dual-value }
  tables:
    - { id: "2", title: Cost and objective by C }
  notes:
    - {
        where: { dataset: mnist-0-vs-8, metric: [n, d] },
        verdict: input,
        reason: "not checked: the subset is not described",
      }
    - where: { dataset: mnist-0-vs-8 }
      verdict: not-run
      reason: "protocol not printed: neither the reduction of MNIST to 400 inputs nor their scaling"
    - where: { metric: kernel-evaluations, solver: icg }
      reason: the number of conjugate gradient steps depends on rounding
claims:
  - id: 4c
    text: On the large sets SMO costs less at every C.
    check: chu-evaluations[smo1] < chu-evaluations[icg]
figures:
  - { title: Kernel evaluations against C on cpu-act, lines: chu-evaluations, x: C }
