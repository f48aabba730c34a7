# yaml-language-server: $schema=../schema.json
title: The weight of the L1 term
problem: structural
datasets:
  - { name: pos, source: wsj-pos, test: wsj-pos.t, rows: 7200, templates: tagging }
  - { name: conll2000, test: conll2000.t, templates: chunking }
settings: { C: 0.1, maxPasses: 20, traceGrowth: 1.6 }
grid:
  rho1: [0.1, 0.3, 0.5, 0.9]
solvers: [sapm]
metrics: [accuracy, nonzero-weights, chunk-f1, duality-gap-percent]
derived:
  highest-accuracy: { best: accuracy, over: rho1 }
profiles:
  standard: { dataset: conll2000 }
assumptions:
  - basis: assumed
    text: The proximal weights and the tolerance are not printed; all three are 0.01.
  - basis: fitted
    text: >-
      The features of conll2000 are the chunking templates, kept if seen 3 times. That cut-off was chosen because its
      1679700 weights are within 21 of the 1679679 that Table I gives as the features of a token.
    where: { dataset: conll2000 }
    fittedOn: { paper: balamurugan-sapm, table: I, dataset: conll2000, metric: [features, joint-features] }
    moves: all
    contradicts: true
  - basis: substitute
    text: The paper gives neither the features nor the sentences of its part-of-speech sets.
    where: { dataset: pos }
  - basis: assumed
    text: The number of passes in Figure 3 is not stated; we make 20.
claims:
  - id: S7a
    text: SAPM's non-zero weights grow as the weight of the L1 term falls.
    source: prose
    section: "V.3"
    falls: nonzero-weights
    strictly: true
    along: rho1
    cause: Unexplained.
  - id: S7b
    text: The weight of the L1 term has very little effect on SAPM's test accuracy (at most 1 point).
    source: prose
    section: "V.3"
    check: highest-accuracy - accuracy <= 1
    cause: Unexplained.
figures:
  - { id: 3a, title: Test accuracy by pass, convergence: accuracy, series: rho1 }
  - { id: 3b, title: Non-zero weights by pass, convergence: nonzero-weights, series: rho1 }
