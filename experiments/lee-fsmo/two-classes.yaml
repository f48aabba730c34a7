# yaml-language-server: $schema=../schema.json
title: FSMO on two classes
description: With two outputs FSMO reaches the optimum. Second-order SMO, which also fits a bias, stands in for LIBSVM.
problem: c-svc
datasets:
  - { name: heart, settings: { C: 0.37 } }
  - { name: a1a, settings: { C: 0.062 } }
  - { name: a3a, settings: { C: 0.031 } }
  - { name: a5a, settings: { C: 0.0156 } }
settings: { kernel: linear }
solvers:
  - { name: fsmo, problem: structural, settings: { signed: true, tol: 0.01, batchShare: 0.1 } }
  - { name: libsvm, solver: smo2 }
metrics: [objective, kkt-gap, time]
timing: { seconds: 0.05 }
derived:
  time-ratio: { ratio: time, of: libsvm, against: fsmo }
  time-scaling-exponent: { exponent: time, over: dataset, where: { dataset: [a1a, a3a, a5a] } }
profiles:
  quick: { dataset: heart, timed: false }
  standard: {}
assumptions:
  - { basis: substitute, text: "Adult stands in for Rcv1, with the same bound of 100/n on each multiplier." }
claims:
  - {
      id: F3,
      text: LIBSVM takes at least 7 times as long at full size.,
      check: time-ratio >= 7,
      where: { dataset: a5a },
    }
  - {
      id: F4c,
      text: Its time grows with an exponent from 1.6 to 1.9.,
      check: "abs(time-scaling-exponent[libsvm] - 1.75) <= 0.2",
    }
  - { id: F6b, text: FSMO solves the dual of two classes to within epsilon., check: "kkt-gap[fsmo] <= 0.01" }
figures: []
