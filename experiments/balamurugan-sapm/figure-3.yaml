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
    text: The proximal weights and the tolerance are not printed; all three are 0.01. The features of conll2000 are the chunking templates.
  - basis: substitute
    text: The paper gives neither the features nor the sentences of its part-of-speech sets.
    where: { dataset: pos }
  - { basis: assumed, text: The number of passes in Figure 3 is not stated; we make 20. }
claims:
  - { id: S7a, text: The non-zero weights grow as rho1 falls., falls: nonzero-weights, along: rho1 }
  - { id: S7b, text: Accuracy changes little (here by at most 1 point)., check: highest-accuracy - accuracy <= 1 }
figures:
  - { id: 3a, title: Test accuracy by pass, convergence: accuracy, series: rho1 }
  - { id: 3b, title: Non-zero weights by pass, convergence: nonzero-weights, series: rho1 }
