# yaml-language-server: $schema=../schema.json
title: Cross-validation accuracy at the printed best points
problem: c-svc
datasets:
  - { name: adult8, settings: { C: 2048, gamma: 0.001953125 } }
  - { name: web8, settings: { C: 8, gamma: 0.03125 } }
  - { name: ijcnn1, settings: { C: 32, gamma: 2 } }
  - { name: cod-rna, settings: { C: 32768, gamma: 0.00048828125 } }
  - { name: mnist1, source: mnist, positive: 1, scale: [0, 2], settings: { C: 2, gamma: 0.0078125 } }
  - { name: skin, settings: { C: 32, gamma: 0.03125 } }
split: { folds: 5 }
settings: { numerics: libsvm }
solvers: [smo2, csmo]
metrics: [accuracy, iterations, kernel-evaluations]
profiles:
  standard: { dataset: [adult8, web8, ijcnn1, mnist1] }
  # On cod-rna, smo2 takes 53 million iterations in a fold, and about three core-hours in all.
  reference: [{ dataset: skin }, { dataset: cod-rna, solver: csmo }]
assumptions:
  - basis: substitute
    text: The paper does not give its folds; ours are seeded and stratified.
  - basis: fitted
    where: { dataset: [adult8, web8] }
    text: The features of adult8 and web8 stay 0/1, as the times of Table 2 suggest. No scaling is given for the search.
    fittedOn: { table: "2", dataset: web8, C: [1, 100] }
    moves: all
    contradicts: false
  - basis: fitted
    where: { dataset: mnist1 }
    text: >-
      MNIST's scaling is not given. Each pixel is scaled to [0, 2], which has the distances of [-1, 1] and stays sparse.
      This was fitted on counts of the thesis's Table C.5; those at C = 1 and gammaRel = 10 were held out.
    fittedOn:
      - { paper: torres-thesis, table: C.5, gammaRel: [0.01, 0.1, 1] }
      - { paper: torres-thesis, table: C.5, C: [10, 100, 1000] }
    moves: all
    contradicts: false
  - basis: fitted
    where: { dataset: [cod-rna, skin] }
    text: >-
      cod-rna and skin are not scaled. This was inferred from the best gamma in Table 3 of the conjugate SMO paper and
      from the size of the thesis's counts, of which those at C = 1 are set aside.
    fittedOn:
      - { paper: torres-thesis, table: [C.4, C.6], C: 1 }
      - { table: "3", dataset: [cod-rna, skin], metric: best-log2-gamma }
    moves: all
    contradicts: false
  - basis: substitute
    where: { dataset: ijcnn1 }
    text: The last 14990 rows of our ijcnn1 are partly inferred. Its features are as in LIBSVM's file.
published:
  paper: torres-csmo
  solvers: { smo: smo2 }
  parameters: { log2C: log2(C), log2gamma: log2(gamma) }
  tables:
    - { id: "1", title: Data sets }
    - { id: "3", title: Accuracy at the best point, where: { metric: accuracy } }
claims:
  - id: 5a
    source: prose
    section: "4.3"
    text: At the best point of the search, conjugate SMO has the same accuracy or error as SMO (to the printed 0.01).
    check: abs(accuracy[csmo] - accuracy[smo2]) <= 0.01
