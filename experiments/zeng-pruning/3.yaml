# yaml-language-server: $schema=../schema.json
title: The error after pruning against the step
description: In this table alone, both image and waveform follow sigma2 = 1.8221.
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
  - { basis: fitted, text: "The partition and the stopping rule are those found for Table I." }
  - basis: fitted
    where: { dataset: image }
    text: >-
      sigma2 is 1.8221, and not the printed 2.7183. It was fitted on the steps of 5% and more; those of 1% and 2% were
      held out.
published:
  paper: zeng-pruning
  parameters: { sigma2: null }
  tables:
    - { id: III, title: Test error over that of the unpruned model, across: [stepPct] }
  notes:
    - where: { dataset: image, stepPct: [10, 14] }
      reason: >-
        unexplained. Ours are 224 and 223 errors over the 20 of the unpruned model, and two fewer there would bring both
        within 4%. Nor can 12.783 and 12.785 both be ratios of error counts to one count, on 1010 test points
claims:
  - id: 5b
    text: A larger step raises the error.
    rises: error-rate-ratio
    along: stepPct
figures: []
