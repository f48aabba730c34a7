# yaml-language-server: $schema=../schema.json
title: The cost of pruning against the step
problem: ls-svm
datasets:
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183 } }
settings: { stop: duality-gap, tol: 1e-6, C: 10, pruned: 780 }
grid:
  step: [60, 50, 40, 30, 25, 20, 15, 10, 5]
solvers:
  - smo-new
  - { name: smo-sv, settings: { integerAbs: true } }
  - { name: smo-sv-real-abs, solver: smo-sv }
  - { name: cg, solver: cg-pruning, settings: { stop: absolute-duality-gap, carryResidual: true } }
metrics: [pruning-evaluations, error-rate]
profiles: { standard: {} }
assumptions:
  - { basis: fitted, text: "Partition, widths, tolerances and counting are those found for Table I." }
  - {
      basis: assumed,
      where: { step: [50, 40, 25] },
      text: "These steps do not divide 780, so the last round is shorter.",
    }
published:
  paper: zeng-pruning
  metrics: { kernel-evaluations: pruning-evaluations }
  tables:
    - { id: II, title: Cost of pruning 780 points }
  notes:
    - where: { solver: smo-sv }
      reason: unexplained. The printed costs of smo-sv are far above those of smo-new, and seem to hold work that the paper does not describe
    - where: { solver: cg }
      reason: the paper does not print its stopping rule for conjugate gradients, and our stand-in for it takes more steps
claims:
  - id: 4a
    text: A larger step always costs less.
    falls: pruning-evaluations
    along: step
  - id: 4b
    text: smo-new is more than twice as cheap as smo-sv at every step.
    check: pruning-evaluations[smo-sv] > 2 * pruning-evaluations[smo-new]
figures:
  - { title: The cost of pruning against the step, lines: pruning-evaluations, x: step }
