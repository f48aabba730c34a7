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
  - basis: fitted
    text: >-
      The first partition. SMO stops at a relative duality gap of 1e-6. An update costs n evaluations and a product n^2
      / 2. The paper prints none of these; they were chosen to match Table I.
    fittedOn: { table: I, metric: kernel-evaluations }
    moves: all
    contradicts: false
  - basis: fitted
    text: >-
      Conjugate gradients stop at an absolute duality gap of 1e-6. The paper prints no rule. This one was fitted on
      Table I, and Table II was held out.
    where: { solver: cg }
    fittedOn: { table: I, solver: cg }
    moves: [zeng-evaluations, pruning-evaluations, last-tenth-evaluations, iterations]
    contradicts: false
  - basis: fitted
    text: >-
      smo-sv prunes by the whole part of |alpha| (integerAbs), the first index on ties. Table II and the costs at C =
      1000 were held out when this was fitted. smo-sv-real-abs prunes by |alpha|, as the paper describes.
    where: { solver: smo-sv }
    fittedOn:
      - { table: IV, solver: smo-sv, C: [1, 10, 100] }
      - { table: V, solver: smo-sv }
      - { table: text, metric: cost-ratio-smo-sv-over-smo-new }
    moves: all
    contradicts: true
  - basis: fitted
    text: >-
      After a pruning, the first residual of conjugate gradients costs nothing (carryResidual). Table II was held out
      when this was fitted.
    where: { solver: cg }
    fittedOn:
      - { table: [IV, text], solver: cg }
      - { table: text, metric: cost-ratio-cg-over-smo-new }
    moves: [pruning-evaluations, last-tenth-evaluations, zeng-evaluations]
    contradicts: false
  - basis: assumed
    text: Updating F for a removed point is not charged, since the paper says that choosing the points costs nothing.
    moves: [pruning-evaluations, last-tenth-evaluations, zeng-evaluations]
  - basis: assumed
    text: These steps do not divide 780, so the last round is shorter.
    where: { step: [50, 40, 25] }
published:
  paper: zeng-pruning
  metrics: { kernel-evaluations: pruning-evaluations }
  tables:
    - { id: II, title: Cost of pruning 780 points }
  corrected:
    - { where: { solver: smo-sv }, solver: smo-sv-real-abs }
claims:
  - id: 4a
    text: Pruning more points at a time always takes fewer kernel evaluations.
    source: table
    section: "Table II"
    falls: pruning-evaluations
    strictly: true
    along: step
  - id: 4b
    text: >-
      At every step size, SMO-new costs under half of pruning by the whole part of |alpha|, which gives the printed
      SMO-sv.
    source: table
    section: "Table II"
    check: pruning-evaluations[smo-sv] > 2 * pruning-evaluations[smo-new]
  - id: 4c
    text: At every step size, SMO-new costs under half of pruning by the smallest |alpha|.
    source: prose
    section: "IV.A"
    check: pruning-evaluations[smo-sv-real-abs] > 2 * pruning-evaluations[smo-new]
    cause: >-
      The printed costs of SMO-sv follow from pruning by the whole part of |alpha|; against the real |alpha| most of the
      lead is gone.
figures:
  - { title: The cost of pruning against the step, lines: pruning-evaluations, x: step }
