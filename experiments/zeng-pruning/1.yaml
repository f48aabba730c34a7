# yaml-language-server: $schema=../schema.json
title: Training on the whole set, without a bias
problem: ls-svm
datasets:
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9641 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 24.5325 } }
settings: { form: bias-free, stop: duality-gap, tol: 1e-6 }
grid:
  C: [1, 10, 100, 1000]
solvers: [{ name: smo, solver: sd-smo }, { name: cg, settings: { stop: absolute-duality-gap } }]
metrics: [zeng-evaluations, iterations, objective]
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      The first partition. SMO stops at a relative duality gap of 1e-6. An update costs n evaluations and a product
      n^2 / 2. The paper prints none of these; they were chosen to match this table.
  - basis: fitted
    where: { solver: cg }
    text: >-
      Conjugate gradients stop at an absolute duality gap of 1e-6. The paper prints no rule. This one was fitted on
      Table I, and Table II was held out.
  - basis: fitted
    where: { dataset: waveform }
    text: sigma2 is 24.5325, as in the source that the paper cites. The printed 1.8221 is banana's, and does not give the counts.
published:
  paper: zeng-pruning
  metrics: { kernel-evaluations: zeng-evaluations }
  parameters: { sigma2: null }
  tables:
    - { id: I, title: Cost of the first training }
claims:
  - id: 1a
    text: SMO costs less than conjugate gradients at C of 10 or less.
    check: zeng-evaluations[smo] < zeng-evaluations[cg]
    where: { C: { to: 10 } }
  - id: 1b
    text: At C = 1000 it costs more on image and waveform.
    check: zeng-evaluations[smo] > zeng-evaluations[cg]
    where: { C: 1000, dataset: [image, waveform] }
figures: []
