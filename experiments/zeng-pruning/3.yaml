# yaml-language-server: $schema=../schema.json
title: The error after pruning against the step
description: This is the one table whose figures for waveform follow the printed width, 1.8221, and not 24.5325.
problem: ls-svm
datasets:
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 1.8221 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9641 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 1.8221 } }
settings: { form: bias-free, stop: absolute-duality-gap, tol: 1e-6, C: 10, prunedPct: 70 }
grid:
  stepPct: [1, 2, 5, 7, 10, 14]
solvers: [{ name: cg, solver: cg-pruning, settings: { carryResidual: true } }, { name: unpruned, solver: cg }]
metrics: [error-rate]
derived:
  error-rate-ratio: { ratio: error-rate, against: unpruned }
profiles: { standard: {} }
assumptions:
  - { basis: fitted, text: "The partition and the tolerance are those found for Table I." }
published:
  paper: zeng-pruning
  tables:
    - { id: III, title: Test error over that of the unpruned model, across: [stepPct] }
  notes:
    - where: { dataset: image }
      reason: >-
        unexplained. At a step of 5% the paper's own Table V gives 2.34, as we do. Nor can 12.783 and 12.785 both be
        ratios of error counts on 1010 test points
claims:
  - id: 5b
    text: A larger step raises the error.
    rises: error-rate-ratio
    along: stepPct
figures: []
