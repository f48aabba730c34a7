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
    text: The proximal weights and the tolerance are not printed; all three are 0.01. The features of conll2000 are the chunking templates.
  - basis: substitute
    text: The paper gives neither the features nor the sentences of its part-of-speech sets.
    where: { dataset: pos }
  - basis: assumed
    text: As in the paper, the figures are those of the pass with the best test accuracy, so they are optimistic.
published:
  paper: balamurugan-sapm
  metrics: { accuracy: best-accuracy, nonzero-weights: best-nonzero-weights, nonzero-fraction: nonzero-share }
  meanings: [{ where: { dataset: conll2000, metric: nonzero-fraction }, metric: printed-share }]
  tables:
    [
      {
        id: IV,
        title: The best of 100 passes,
        note: "The values on pos need the Penn Treebank, which is licensed.",
        across: [C],
      },
    ]
  notes:
    - where: { metric: [nonzero-weights, nonzero-fraction], C: [1, 10] }
      reason: >-
        the count is that of whichever pass scores best, and passes score almost alike: from about 3000 weights to 6900
        our accuracy stays within 0.4 points at C = 1, and at C = 10 within 95.30 to 95.44 from 3155 to 4511
claims:
  - { id: S8a, text: The non-zero weights grow with C., rises: best-nonzero-weights, along: C }
  - { id: S8b, text: Accuracy spans less than 0.7 points over C., check: highest-accuracy - best-accuracy < 0.7 }
figures:
  - { title: Non-zero weights at the best pass, lines: best-nonzero-weights, x: C }
