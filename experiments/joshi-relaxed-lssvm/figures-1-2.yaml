# yaml-language-server: $schema=../schema.json
title: The cost of 2SMO against the penalty on the bias
description: The paper draws times. An iteration costs the same at every A, so we draw iterations.
problem: ls-svm
datasets:
  - { name: kr-vs-kp, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: mushroom, distinct: true, oneHot: true, missing: mode-or-mean }
split: { train: 0.5 }
settings: { C: 1, gamma: 1 }
grid:
  A: { log10: { from: -1, to: 5 } }
solvers: [2smo, sesqui-smo]
metrics: [iterations, bias]
derived:
  settled-iterations: { mean: iterations, over: A, where: { A: 100000 } }
profiles: { standard: {} }
assumptions:
  - {
      basis: fitted,
      text: "The data is prepared as for Table 1, and the tolerance is 0.001. The paper prints neither.",
    }
claims:
  - { id: 3a, text: The cost falls monotonically as A grows., falls: "iterations[2smo]", along: A }
  - id: 3b
    text: It has levelled off by A = 10000 (here to 5% of the cost at 100000).
    check: abs(iterations / settled-iterations - 1) <= 0.05
    where: { A: 10000 }
figures:
  - { id: 1, title: Iterations against A on kr-vs-kp, lines: iterations, x: A, where: { dataset: kr-vs-kp } }
  - { id: 2, title: Iterations against A on mushroom, lines: iterations, x: A, where: { dataset: mushroom } }
