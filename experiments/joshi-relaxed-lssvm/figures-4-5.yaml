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
claims:
  - id: 6a
    text: As A shrinks from round to round, the signed sum of the multipliers falls in size.
    source: prose
    section: "VI"
    falls: imbalance[sumt]
    strictly: true
    along: maxRounds
  - id: 6b
    text: After 140 rounds of shrinking A, the multipliers are within 1% of the classical ones.
    source: ours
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
