# yaml-language-server: $schema=../schema.json
title: The cost of pruning against the share removed
description: Costs leave out the first training.
problem: ls-svm
datasets:
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9641 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 24.5325 } }
settings: { stop: duality-gap, tol: 1e-6, stepPct: 5 }
grid:
  C: [1, 10, 100, 1000]
  prunedPct: [10, 20, 30, 40, 50, 60, 70]
solvers:
  - smo-new
  - { name: smo-sv, settings: { integerAbs: true } }
  - { name: smo-sv-real-abs, solver: smo-sv }
  - { name: cg, solver: cg-pruning, settings: { stop: absolute-duality-gap, carryResidual: true } }
metrics: [pruning-evaluations]
derived:
  cost-ratio-cg-over-smo-new: { ratio: pruning-evaluations, of: cg, against: smo-new }
  cost-ratio-smo-sv-over-smo-new: { ratio: pruning-evaluations, of: smo-sv, against: smo-new }
  cost-ratio-real-abs-over-smo-new: { ratio: pruning-evaluations, of: smo-sv-real-abs, against: smo-new }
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
published:
  paper: zeng-pruning
  metrics: { kernel-evaluations: pruning-evaluations, kernel-evaluations-increment: last-tenth-evaluations }
  parameters: { sigma2: null }
  tables:
    - { id: IV, title: Cost of pruning }
    - { id: text, title: Differences and ratios of Table IV, where: { dataset: image } }
  corrected:
    - { where: { solver: smo-sv }, solver: smo-sv-real-abs }
    - { where: { metric: cost-ratio-smo-sv-over-smo-new }, metric: cost-ratio-real-abs-over-smo-new }
claims:
  - id: 2a
    text: smo-new always costs less than smo-sv.
    check: pruning-evaluations[smo-new] < pruning-evaluations[smo-sv]
  - id: 2b
    text: All SMO schemes cost less than conjugate gradients, except on waveform at C = 1000.
    check: pruning-evaluations < pruning-evaluations[cg]
    except: [{ dataset: waveform, C: 1000 }]
  - id: 2c
    text: smo-new also always costs less than pruning by the real |alpha|, which is smo-sv as the paper describes it.
    check: pruning-evaluations[smo-new] < pruning-evaluations[smo-sv-real-abs]
  - id: 3a
    text: On image at C = 1 and 10% pruned, smo-new is 40 times cheaper than conjugate gradients.
    check: cost-ratio-cg-over-smo-new >= 40
    where: { dataset: image, C: 1, prunedPct: 10 }
  - id: 3b
    text: There it is 10 times cheaper than smo-sv.
    check: cost-ratio-smo-sv-over-smo-new >= 10
    where: { dataset: image, C: 1, prunedPct: 10 }
  - id: 3c
    text: There it is also 10 times cheaper than pruning by the real |alpha|.
    check: cost-ratio-real-abs-over-smo-new >= 10
    where: { dataset: image, C: 1, prunedPct: 10 }
figures:
  - id: 1
    title: The cost of pruning image at C = 1
    lines: pruning-evaluations
    x: prunedPct
    where: { dataset: image, C: 1 }
