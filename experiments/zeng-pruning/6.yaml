# yaml-language-server: $schema=../schema.json
title: A pruned LS-SVM beside the paper's SVM
description: Costs include the first training.
problem: ls-svm
datasets:
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183, prunedPct: 70 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9641, prunedPct: 50 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 24.5325, C: 5, prunedPct: 90 } }
settings: { stop: duality-gap, tol: 1e-6, C: 10, stepPct: 5 }
solvers: [smo-new]
metrics: [error-rate, zeng-evaluations, support-vectors]
profiles: { standard: {} }
assumptions:
  - { basis: fitted, text: "Partition, widths, tolerances and counting are those found for Table I." }
  - {
      basis: fitted,
      text: "C is 10 for image and splice and 5 for waveform, by matching Table V. The paper cross-validates it and does not print it.",
    }
published:
  paper: zeng-pruning
  metrics: { kernel-evaluations: zeng-evaluations }
  tables:
    - { id: VI, title: "Error, reduction and cost" }
    - { id: text, title: The SVM on waveform, where: { dataset: waveform } }
  notes:
    - { where: { solver: svm }, verdict: not-run, reason: "protocol not printed: no setting of the SVM is given" }
    - { where: { metric: reduction-rate }, verdict: input, reason: the share that is pruned }
    - {
        where: { dataset: waveform, metric: error-rate },
        reason: "unexplained. Only 40 points are left, and the cost does agree",
      }
claims:
  - {
      id: 6a,
      text: "With 70% of image pruned, the error is within 0.3 points of the SVM's printed 2.38.",
      check: error-rate <= 2.38 + 0.3,
      where: { dataset: image },
    }
  - {
      id: 6b,
      text: "With 50% of splice pruned, it is within 0.3 points of the SVM's printed 10.11.",
      check: error-rate <= 10.11 + 0.3,
      where: { dataset: splice },
    }
  - {
      id: 6c,
      text: "With 90% of waveform pruned, it is within 0.3 points of the SVM's printed 10.93.",
      check: error-rate <= 10.93 + 0.3,
      where: { dataset: waveform },
    }
