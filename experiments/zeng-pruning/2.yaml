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
  - basis: fitted
    where: { solver: smo-sv }
    text: >-
      smo-sv prunes by the whole part of |alpha| (integerAbs), the first index on ties. Table II and the costs at
      C = 1000 were held out when this was fitted. smo-sv-real-abs prunes by |alpha|, as the paper describes.
  - basis: fitted
    where: { solver: cg }
    text: >-
      After a pruning, the first residual of conjugate gradients costs nothing (carryResidual). Table II was held out
      when this was fitted.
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
  corrected:
    - { where: { solver: smo-sv }, solver: smo-sv-real-abs }
claims:
  - id: 4a
    text: A larger step always costs less.
    falls: pruning-evaluations
    along: step
  - id: 4b
    text: smo-new is more than twice as cheap as smo-sv at every step.
    check: pruning-evaluations[smo-sv] > 2 * pruning-evaluations[smo-new]
  - id: 4c
    text: That also holds if smo-sv prunes by the real |alpha|, as the paper describes it.
    check: pruning-evaluations[smo-sv-real-abs] > 2 * pruning-evaluations[smo-new]
figures:
  - { title: The cost of pruning against the step, lines: pruning-evaluations, x: step }
