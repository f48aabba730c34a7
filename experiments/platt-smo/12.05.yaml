# yaml-language-server: $schema=../schema.json
title: Web, linear kernel
problem: c-svc
datasets:
  - w1a
  - w2a
  - w3a
  - w4a
  - w5a
  - w6a
  - w7a
  - w8a
split: { orders: 5 }
settings: { kernel: linear, C: 1 }
solvers: [platt-smo, pcg-chunking]
metrics:
  [iterations, objective, support-vectors, bounded-support-vectors, free-support-vectors, kernel-evaluations, time]
cost: kernel-evaluations
timing: { seconds: 0.05 }
derived:
  time-ratio: { ratio: time, of: pcg-chunking, against: platt-smo }
  time-scaling-exponent: { exponent: time, over: dataset, where: { dataset: [w1a, w2a, w3a, w4a, w5a, w7a, w8a] } }
  evaluation-exponent:
    { exponent: kernel-evaluations, over: dataset, where: { dataset: [w1a, w2a, w3a, w4a, w5a, w7a, w8a] } }
  iteration-exponent: { exponent: iterations, over: dataset, where: { dataset: [w1a, w2a, w3a, w4a, w5a, w7a, w8a] } }
profiles:
  standard:
    - { dataset: [w1a, w2a, w3a] }
    - { dataset: [w4a, w5a, w7a, w8a], timed: false }
assumptions:
  - basis: fitted
    text: >-
      The rows are shuffled, in five orders, since our files are grouped by class. That was fitted on the free support
      vectors of Table 12.6 at 2477, 3470, 4912 and 9888 points, with 7366 and 24692 held out. The files' own order
      gives up to 15% too few free support vectors, and up to 2.2 times the iterations.
    fittedOn: { table: "12.6", n: [2477, 3470, 4912, 9888], metric: free-support-vectors }
    moves: [iterations, kernel-evaluations, time, support-vectors, bounded-support-vectors, free-support-vectors]
    contradicts: false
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
  datasets:
    w8a: { n: 49749 }
    w7a: { n: 24692 }
    w6a: { n: 17188 }
    w5a: { n: 9888 }
    w4a: { n: 7366 }
    w3a: { n: 4912 }
    w2a: { n: 3470 }
    w1a: { n: 2477 }
  metrics: { bound-support-vectors: bounded-support-vectors, training-size: n, features: d }
  parameters: { n: null, sparse: sparse }
  tables:
    - { id: "12.5", title: "Web, linear kernel" }
    - { id: "12.1", title: Settings, where: { dataset: web, kernel: linear } }
    - { id: "12.2", title: Times and their exponents, where: { dataset: web, kernel: linear } }
    - { id: text, where: { dataset: web, kernel: linear } }
  notes:
    - { where: { metric: [c, sparsity] }, verdict: input, reason: a description of the experiment }
    - where: { solver: pcg-chunking, metric: iterations }
      reason: our conjugate-gradient code is not the paper's, which is only cited
    - where: { metric: time-scaling-exponent }
      reason: a slope of times, which depends on the machine
    - where: { solver: platt-smo, metric: iterations }
      reason: the paper's order of the rows is not given, and single orders differ by about 10%
    - where: { metric: [free-support-vectors, bound-support-vectors] }
      reason: >-
        repeated rows can share their weight in any way, so the order of the rows decides. Unexplained is that on the
        two largest sets the shuffles have too many free ones, and the order of the file has not
claims:
  - id: 1
    text: >-
      SMO's training time grows more slowly with the training set than that of chunking, on every data set and kernel.
    source: prose
    section: "12.6"
    main: true
    check: time-scaling-exponent[platt-smo] < time-scaling-exponent[pcg-chunking]
    cause: Unexplained; the conjugate-gradient code of our chunking is not the paper's.
  - id: 7
    text: SMO's training time grows between linearly and quadratically with the training set (exponents within 12%).
    source: prose
    section: "Abstract"
    main: true
    check: 0.88 <= time-scaling-exponent[platt-smo] <= 2.24
    cause: Unexplained.
  - id: 2a
    text: SMO is faster than chunking on the sparse Adult and Web data.
    source: prose
    section: "12.5.1"
    check: time-ratio > 1
    cause: Unexplained; the conjugate-gradient code of our chunking is not the paper's.
  - id: 6
    text: SMO's iterations grow about linearly with the training set, with an exponent from 0.7 to 1.1.
    source: table
    section: "Tables 12.3 to 12.12"
    check: 0.65 <= iteration-exponent[platt-smo] < 1.15
    cause: Unexplained.
figures:
  - { title: Iterations against training size, lines: iterations, x: n, along: dataset }
  - { title: Kernel evaluations against training size, lines: kernel-evaluations, x: n, along: dataset }
