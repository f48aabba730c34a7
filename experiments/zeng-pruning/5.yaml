# yaml-language-server: $schema=../schema.json
title: The test error against the share removed
problem: ls-svm
datasets:
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9641 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 24.5325, C: 5 } }
settings: { stop: duality-gap, tol: 1e-6, C: 10, stepPct: 5 }
grid:
  prunedPct: [0, 10, 20, 30, 40, 50, 60, 70]
solvers:
  - smo-new
  - { name: smo-sv, settings: { integerAbs: true } }
  - { name: smo-sv-real-abs, solver: smo-sv }
  - { name: cg, solver: cg-pruning, settings: { stop: absolute-duality-gap, carryResidual: true } }
metrics: [error-rate, support-vectors]
derived:
  unpruned-error: { mean: error-rate, over: prunedPct, where: { prunedPct: 0 } }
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
      basis: fitted,
      text: "C is 10 for image and splice and 5 for waveform, by matching Table V. The paper cross-validates it and does not print it.",
    }
published:
  paper: zeng-pruning
  parameters: { sigma2: null }
  tables:
    - { id: V, title: Test error }
  corrected:
    - { where: { solver: smo-sv }, solver: smo-sv-real-abs }
  notes:
    - where: { dataset: splice, solver: smo-sv, prunedPct: 70 }
      reason: unexplained. Pruning by the real |alpha| is further off
claims:
  - id: 5a
    text: Up to 50% pruned, the error stays within 0.7 points of the unpruned one.
    check: error-rate - unpruned-error <= 0.7
    where: { prunedPct: { from: 10, to: 50 } }
figures:
  - { title: Test error against the share removed, lines: error-rate, x: prunedPct }
