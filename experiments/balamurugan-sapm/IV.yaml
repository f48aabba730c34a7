# yaml-language-server: $schema=../schema.json
title: SAPM at three values of C
problem: structural
datasets:
  - { name: pos, source: wsj-pos, test: wsj-pos.t, rows: 7200, templates: tagging }
  - { name: conll2000, test: conll2000.t, templates: chunking }
settings: { rho1: 0.9, maxPasses: 100, bestPass: true }
grid:
  C: [0.1, 1, 10]
solvers: [sapm]
metrics: [best-pass, best-accuracy, best-nonzero-weights, accuracy, nonzero-weights, chunk-f1, duality-gap-percent]
derived:
  nonzero-share: { formula: 100 * best-nonzero-weights / joint-features, kind: ratio, unit: "%" }
  printed-share:
    formula: nonzero-share / classes
    where: { dataset: conll2000 }
    about: The share of the printed dimension, which counts the 22 tags of conll2000 twice
  highest-accuracy: { best: best-accuracy, over: C }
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
    text: As in the paper, the figures are those of the pass with the best test accuracy, so they are optimistic.
published:
  paper: balamurugan-sapm
  metrics: { accuracy: best-accuracy, nonzero-weights: best-nonzero-weights, nonzero-fraction: nonzero-share }
  meanings: [{ where: { dataset: conll2000, metric: nonzero-fraction }, metric: printed-share }]
  tables: [{ id: IV, title: The best of 100 passes, across: [C] }]
  notes:
    - where: { metric: [nonzero-weights, nonzero-fraction], C: [1, 10] }
      reason: >-
        the count is that of whichever pass scores best, and passes score almost alike: from about 3000 weights to 6900
        our accuracy stays within 0.4 points at C = 1, and at C = 10 within 95.30 to 95.44 from 3155 to 4511
claims:
  - id: S8a
    text: SAPM's non-zero weights grow with C.
    source: table
    section: "Table IV"
    rises: best-nonzero-weights
    strictly: true
    along: C
    cause: The count is that of whichever pass scores best, and passes with very different counts score almost alike.
  - id: S8b
    text: SAPM's test accuracy is comparable at every C (within 1 point).
    source: prose
    section: "V.4"
    check: highest-accuracy - best-accuracy <= 1
    cause: Unexplained.
figures:
  - { title: Non-zero weights at the best pass, lines: best-nonzero-weights, x: C }
