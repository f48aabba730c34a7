# yaml-language-server: $schema=../schema.json
title: From the relaxed LS-SVM to the classical one
description: A starts at 10000 and shrinks by a factor of 0.9 each round.
problem: ls-svm
datasets:
  - { name: sick, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: ionosphere, distinct: true, oneHot: true, missing: mode-or-mean }
settings: { C: 1, gamma: 1 }
grid:
  maxRounds: [1, 20, 40, 60, 80, 100, 120, 140]
solvers: [sumt, { name: lssvm, solver: cg, settings: { tol: 1e-6 } }]
metrics: [iterations, objective]
derived:
  distance: { error: solution, against: lssvm }
profiles: { standard: {} }
assumptions:
  - {
      basis: fitted,
      text: "The data is prepared as for Table 1, and the tolerance is 0.001. The paper prints neither.",
    }
claims:
  - { id: 6a, text: The sum of the multipliers falls towards 0., falls: "imbalance[sumt]", along: maxRounds }
  - id: 6b
    text: The multipliers tend to the classical ones (here to 1% in 140 rounds).
    check: distance < 0.01
    where: { maxRounds: 140 }
figures:
  - id: 4
    title: Relative distance from the classical multipliers by round, on sick
    note: Ours are shifted to sum to 0 before they are compared.
    lines: distance
    x: maxRounds
    where: { dataset: sick }
  - {
      id: 5,
      title: "The sum of the multipliers by round, on ionosphere",
      lines: imbalance,
      x: maxRounds,
      where: { dataset: ionosphere },
    }
