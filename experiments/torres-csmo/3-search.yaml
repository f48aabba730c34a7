# yaml-language-server: $schema=../schema.json
title: The whole search in classification
description: >-
  Five-fold cross-validation at 110 points. The paper's searches took from 1 to 6547 hours, so only the full profile
  runs these. Times are summed over the grid and averaged over the folds.
problem: c-svc
datasets:
  - adult8
  - web8
  - ijcnn1
  - cod-rna
  - { name: mnist1, source: mnist, positive: 1, scale: [0, 2] }
  - skin
split: { folds: 5 }
settings: { numerics: libsvm }
grid:
  C: { log2: { from: -5, to: 15, step: 2 } }
  gamma: { log2: { from: -15, to: 3, step: 2 } }
  cacheMB: [100, 1000]
solvers: [smo2, csmo]
metrics: [accuracy, time, iterations, kernel-evaluations]
derived:
  point-rtd: { relativeDifference: time, against: smo2 }
  iterations-saved: { relativeDifference: iterations, against: smo2 }
  evaluations-saved: { relativeDifference: kernel-evaluations, against: smo2 }
  grid-time: { sum: time, over: [C, gamma] }
  rtd: { relativeDifference: grid-time, against: smo2 }
  best-log2-c: { best: accuracy, over: [C, gamma, cacheMB], report: log2(C) }
  best-log2-gamma: { best: accuracy, over: [C, gamma, cacheMB], report: log2(gamma) }
  median-iterations-saved: { median: iterations-saved, over: [C, gamma, cacheMB] }
profiles: { standard: { dataset: [] } }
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
  solvers: { smo: smo2, "": smo2 }
  tables:
    - {
        id: "3",
        title: Best point and time of the search,
        across: [cacheMB],
        where: { metric: [best-log2-c, best-log2-gamma, grid-time, rtd] },
      }
    - { id: text }
  notes:
    - {
        where:
          {
            table: text,
            metric: [grid-points-classification, grid-points-regression, models-classification, models-regression],
          },
        verdict: input,
        reason: the size of the search,
      }
    - {
        where: { table: text, metric: [kernel-time-share-low, kernel-time-share-high] },
        verdict: not-run,
        reason: "protocol not printed: a profile of the authors' own program",
      }
claims:
  - id: 2
    source: prose
    section: "Abstract"
    main: true
    text: >-
      Conjugate SMO usually takes substantially fewer iterations than SMO (over 12% fewer at most points of each data
      set's grid).
    check: median-iterations-saved > 12
    cause: >-
      The saving lies at large C, where most iterations are spent. On adult8, web8 and ijcnn1 its median is under 1% up
      to C = 8 and 20% to 34% from C = 512; summed over the grid it is 18% to 50%.
  - id: 5b
    source: prose
    section: "4.3"
    text: Conjugate SMO and SMO pick the same best point of the grid.
    check: best-log2-c[csmo] == best-log2-c[smo2] and best-log2-gamma[csmo] == best-log2-gamma[smo2]
  - id: 6a
    source: prose
    section: "5"
    main: true
    text: >-
      A whole grid search over the hyperparameters is faster with conjugate SMO than with SMO, on all data sets but one.
    cost: work
    check: rtd > 0
    except: [{ dataset: web8 }]
  - id: 7a
    source: prose
    section: "4.3"
    text: >-
      In classification, conjugate SMO usually saves more of the search with a 100 MB cache than with 1000 MB (on most
      sets).
    cost: work
    falls: rtd
    strictly: true
    along: cacheMB
    allow: 2
figures:
  - {
      id: 2,
      title: "What conjugate SMO saves with 100 MB, in percent",
      heatmap: [point-rtd, iterations-saved, evaluations-saved],
      best: accuracy,
      where: { cacheMB: 100 },
    }
  - {
      id: 3,
      title: "What conjugate SMO saves with 1000 MB, in percent",
      heatmap: [point-rtd, iterations-saved, evaluations-saved],
      best: accuracy,
      where: { cacheMB: 1000 },
    }
