# yaml-language-server: $schema=../schema.json
title: The same on banana, at the two widths that its figures imply
description: The paper prints two different objectives for banana at each C, so its solvers cannot have had the same kernel.
problem: ls-svm
datasets:
  - { name: banana, source: raetsch-banana, partition: 1 }
settings: { stop: duality-gap, tol: 0.000001, ties: last, sigma2: 1.8227 }
grid:
  C: { log10: { from: -4, to: 4 } }
solvers: [{ name: cg, settings: { sigma2: 1.8221 } }, icg, smo1]
metrics: [chu-evaluations, iterations, objective, time]
cost: chu-evaluations
timing: { seconds: 0.03 }
derived:
  dual-value: { formula: -objective }
profiles:
  standard:
    - { C: { to: 1000 } }
    - { timed: false }
assumptions:
  - { basis: fitted, text: "Ties, partition and counting are those of the other sets of Table 1." }
  - basis: fitted
    where: { solver: [icg, smo1] }
    text: These two columns match sigma2 = 1.8227. Only that of cg matches the printed 1.8221.
published:
  paper: chu-lssvm-cg
  baseline: smo1
  metrics: { kernel-evaluations: chu-evaluations, objective: dual-value }
  parameters: { sigma2: null }
  tables:
    - { id: "1", title: "Cost and objective by C, banana", where: { dataset: banana } }
  notes:
    - where: { metric: kernel-evaluations, solver: [cg, icg] }
      reason: the number of conjugate gradient steps depends on rounding
figures: []
