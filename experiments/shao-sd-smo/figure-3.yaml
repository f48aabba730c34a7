# yaml-language-server: $schema=../schema.json
title: Iterations against the size of the training set
problem: ls-svm
datasets:
  - { name: a8a, settings: { C: 2 } }
  - { name: covtype, positive: 2, scale: [0, 1], rows: 8000, settings: { C: 10 } }
settings: { sigma2: 10 }
grid:
  trainingRows: [1000, 2000, 4000, 8000]
solvers: [smo1, smo2, { name: sd-smo, settings: { stop: rms } }]
metrics: [iterations]
derived:
  exponent: { exponent: iterations, over: trainingRows }
profiles: { standard: {} }
assumptions:
  - {
      basis: substitute,
      text: "The subsets are not named; ours are the first rows. covtype is class 2 against the rest, scaled to [0, 1].",
    }
claims:
  - id: 6
    text: Iterations grow linearly with the training set (here an exponent within 0.12 of 1).
    check: abs(exponent - 1) <= 0.12
figures:
  - { id: 3, title: Iterations against training rows, lines: iterations, x: trainingRows }
