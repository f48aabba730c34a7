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
  settled-time: { mean: time, over: A, where: { A: 100000 } }
profiles: { standard: {} }
assumptions:
  - basis: assumed
    text: The tolerance is 0.001, and the largest violation is taken first. The paper prints neither.
  - basis: fitted
    text: >-
      Repeated rows are dropped, every nominal value has a column, and a missing value takes the mode or the mean. This
      was fitted on the sizes, support vectors and accuracies of Table 1, and nothing was held out.
    fittedOn: { paper: joshi-relaxed-lssvm, table: "1", metric: [d, support-vectors, accuracy] }
    moves: all
    contradicts: false
  - basis: fitted
    text: >-
      Inputs are left unscaled, except that heart-statlog and hepatitis are scaled to [0, 1]. The paper names no
      scaling. This was chosen for each set to match Table 1, where several accuracies are those of the majority class.
    fittedOn: { paper: joshi-relaxed-lssvm, table: "1", metric: [support-vectors, accuracy] }
    moves: all
    contradicts: false
  - basis: fitted
    text: One random half of each set is the training set, as for Table 1, where the paper states ten folds.
    fittedOn: { paper: joshi-relaxed-lssvm, table: "1", metric: [support-vectors, accuracy] }
    moves: all
    contradicts: true
claims:
  - id: 3a
    text: The training time of 2SMO falls monotonically as A, the penalty on the bias, grows.
    source: prose
    section: "V"
    cost: iterations
    falls: time[2smo]
    strictly: true
    along: A
  - id: 3b
    text: The training time has levelled off by A = 10000 (within 12% of that at 100000).
    source: prose
    section: "V"
    cost: iterations
    check: abs(time / settled-time - 1) <= 0.12
    where: { A: 10000 }
figures:
  - { id: 1, title: Iterations against A on kr-vs-kp, lines: iterations, x: A, where: { dataset: kr-vs-kp } }
  - { id: 2, title: Iterations against A on mushroom, lines: iterations, x: A, where: { dataset: mushroom } }
