# yaml-language-server: $schema=../schema.json
title: Adult, linear kernel
problem: c-svc
datasets: [a1a, a2a, a3a, a4a, a5a, a6a, a7a, a8a, a9a]
settings: { kernel: linear, C: 0.05 }
solvers: [platt-smo, pcg-chunking]
metrics: [iterations, objective, support-vectors, bounded-support-vectors, kernel-evaluations, time]
cost: kernel-evaluations
timing: { seconds: 0.05 }
derived:
  free-support-vectors: { formula: support-vectors - bounded-support-vectors }
  time-ratio: { ratio: time, of: pcg-chunking, against: platt-smo }
  time-scaling-exponent: { exponent: time, over: dataset }
  small-time-exponent:
    {
      exponent: time,
      over: dataset,
      where: { dataset: [a1a, a2a, a3a] },
      about: The time's exponent over the three smallest sets,
    }
  evaluation-exponent: { exponent: kernel-evaluations, over: dataset }
  iteration-exponent: { exponent: iterations, over: dataset }
  max-time-ratio-chunking-over-smo:
    {
      best: "time[platt-smo] / time[pcg-chunking]",
      direction: lowest,
      report: time-ratio,
      over: dataset,
      where: { dataset: [a1a, a2a, a3a, a4a, a5a, a6a] },
    }
profiles:
  standard:
    - { solver: platt-smo }
    - { dataset: [a1a, a2a, a3a] }
    - { dataset: [a4a, a5a, a6a], timed: false }
assumptions:
  - {
      basis: assumed,
      text: "The least step, eps, is 1e-12, and random choices use the seed 1.",
      where: { solver: platt-smo },
    }
  - {
      basis: substitute,
      text: "The paper only cites its conjugate-gradient code; this one is ours.",
      where: { solver: pcg-chunking },
    }
published:
  paper: platt-smo
  datasets:
    a9a: { n: 32562 }
    a8a: { n: 22697 }
    a7a: { n: 16101 }
    a6a: { n: 11221 }
    a5a: { n: 6414 }
    a4a: { n: 4781 }
    a3a: { n: 3185 }
    a2a: { n: 2265 }
    a1a: { n: 1605 }
  metrics: { bound-support-vectors: bounded-support-vectors, training-size: n, features: d }
  parameters: { n: null, sparse: sparse }
  tables:
    - { id: "12.3", title: "Adult, linear kernel" }
    - { id: "12.1", title: Settings, where: { dataset: adult, kernel: linear } }
    - { id: "12.2", title: Times and their exponents, where: { dataset: adult, kernel: linear } }
    - { id: text, where: { dataset: adult, kernel: linear } }
  notes:
    - { where: { metric: [c, sparsity] }, verdict: input, reason: a description of the experiment }
    - where: { solver: pcg-chunking, metric: iterations }
      reason: >-
        our conjugate-gradient code is not the paper's, which is only cited. Solving each chunk until the objective
        stalls, as the paper does, still leaves the smallest sets 11 to 38% short
    - where: { metric: time-scaling-exponent }
      reason: a slope of times, which depends on the machine
    - where: { solver: platt-smo, metric: iterations }
      reason: >-
        the order of the rows, which is not given, moves this count by 3 to 12%. Unexplained is that the means of eight
        orders all lie 4 to 16% below the printed counts
    - where: { metric: [free-support-vectors, bound-support-vectors] }
      reason: >-
        repeated rows can share their weight in any way, and at this tolerance points near the margin fall on either
        side. Over eight row orders the free ones have a deviation of 1 to 3
    - where: { metric: training-size }
      reason: from 11221 on, the printed sizes are one more than those of LIBSVM's files
claims:
  - id: 1a
    text: SMO's time grows with a smaller exponent than chunking's.
    check: time-scaling-exponent[platt-smo] < time-scaling-exponent[pcg-chunking]
  - id: 1b
    text: It does so on the three smallest sets already.
    check: small-time-exponent[platt-smo] < small-time-exponent[pcg-chunking]
  - id: 2a
    text: SMO is faster than chunking at every size.
    check: time-ratio > 1
  - id: 2b
    text: Its lead is largest on a larger set than a1a.
    check: max-time-ratio-chunking-over-smo > time-ratio
    where: { dataset: a1a }
  - id: 6
    text: SMO's iterations grow about linearly, with an exponent from 0.7 to 1.1 (read from the tables).
    check: iteration-exponent[platt-smo] >= 0.65 and iteration-exponent[platt-smo] < 1.15
figures:
  - { title: Iterations against training size, lines: iterations, x: n, along: dataset }
  - { title: Kernel evaluations against training size, lines: kernel-evaluations, x: n, along: dataset }
