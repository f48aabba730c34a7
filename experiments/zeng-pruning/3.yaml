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
    where: { solver: [cg, unpruned] }
    fittedOn: { table: I, solver: cg }
    moves: [zeng-evaluations, pruning-evaluations, last-tenth-evaluations, iterations]
    contradicts: false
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
  - basis: fitted
    text: >-
      sigma2 is 1.8221, and not the printed 2.7183. It was fitted on the steps of 5% and more; those of 1% and 2% were
      held out.
    where: { dataset: image }
    fittedOn: { table: III, dataset: image, stepPct: [5, 7, 10, 14] }
    moves: all
    contradicts: true
  - basis: fitted
    text: sigma2 is the printed 1.8221, and not the 24.5325 of the other tables, because that matches this one.
    where: { dataset: waveform }
    fittedOn: { table: III, dataset: waveform }
    moves: all
    contradicts: false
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
    text: Pruning more points at a time often raises the test error (at more than half of the 15 increases of the step).
    source: prose
    section: "IV.A"
    rises: error-rate-ratio
    strictly: true
    along: stepPct
    allow: 7
figures: []
