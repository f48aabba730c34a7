# yaml-language-server: $schema=../schema.json
title: MNIST, the digit 8 against the rest
description: These fits take long, so the standard profile leaves them out.
problem: c-svc
datasets:
  - { name: mnist-8-vs-rest, source: mnist, positive: 8, scale: { divideBy: 255 } }
settings: { kernel: polynomial, degree: 5, coef0: 1, tol: 0.02 }
grid:
  C: [10, 100]
solvers: [platt-smo, pcg-chunking]
metrics: [iterations, support-vectors, bounded-support-vectors, kernel-evaluations, time]
cost: kernel-evaluations
derived:
  free-support-vectors: { formula: support-vectors - bounded-support-vectors }
  time-ratio: { ratio: time, of: pcg-chunking, against: platt-smo }
profiles:
  standard: { dataset: [] }
  reference: { timed: false }
assumptions:
  - basis: assumed
    text: The paper gives only the degree. The kernel is (x.z / 784 + 1)^5 on pixels in [0, 1].
  - basis: fitted
    text: >-
      The least step, eps, is not printed. We take 1e-12, since the 0.001 of the tolerance leaves violations and takes
      eight to ten times the printed steps on the smallest sets of Tables 12.6 and 12.10.
    where: { solver: platt-smo }
    fittedOn:
      - { table: "12.6", solver: platt-smo, metric: iterations, n: 2477 }
      - { table: "12.10", solver: platt-smo, metric: iterations, n: 500 }
    moves: [iterations, kernel-evaluations, time]
    contradicts: false
  - basis: assumed
    text: Random choices use the seed 1.
    where: { solver: platt-smo }
    moves: [iterations, kernel-evaluations, time, support-vectors, bounded-support-vectors, free-support-vectors]
  - basis: substitute
    text: The paper only cites its conjugate-gradient code; this one is ours.
    where: { solver: pcg-chunking }
    moves: [iterations, kernel-evaluations, time]
published:
  paper: platt-smo
  metrics: { bound-support-vectors: bounded-support-vectors, training-size: n }
  parameters: { n: null, kernel: null, sparse: sparse }
  tables:
    - { id: "12.7", title: MNIST }
    - { id: "12.1", title: Settings, where: { dataset: mnist-8-vs-rest } }
    - { id: "12.2", title: Times, where: { dataset: mnist-8-vs-rest } }
  notes:
    - { where: { metric: [c, sparsity] }, verdict: input, reason: a description of the experiment }
    - where: { metric: [free-support-vectors, bound-support-vectors] }
      reason: the scale and offset of the paper's kernel are not printed
claims:
  - id: 3d
    text: On MNIST, SMO is as fast as chunking (at most 12% slower).
    source: prose
    section: "Abstract"
    check: time[platt-smo] <= 1.12 * time[pcg-chunking]
    cause: Unexplained; the conjugate-gradient code of our chunking is not the paper's.
  - id: 5a
    text: On MNIST at C = 100, no multiplier reaches C.
    source: prose
    section: "12.5.1"
    check: bounded-support-vectors == 0
    where: { C: 100 }
    cause: The scale and offset of the paper's kernel are not printed.
figures: []
