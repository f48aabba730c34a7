# yaml-language-server: $schema=../schema.json
title: The search in classification, on one fold of five
description: >-
  The paper's 110 points at both cache sizes, on the first fold of the three cheapest sets. It stands in for the whole
  search wherever that has not been run.
problem: c-svc
datasets: [adult8, web8, ijcnn1]
split: { folds: 5 }
settings: { numerics: libsvm, part: 1 }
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
profiles:
  standard: { dataset: [] }
  reference: { timed: false }
assumptions:
  - basis: substitute
    text: One fold stands for the five. The paper does not give its folds; ours are seeded and stratified.
  - basis: fitted
    where: { dataset: [adult8, web8] }
    text: The features of adult8 and web8 stay 0/1, as the times of Table 2 suggest. No scaling is given for the search.
    fittedOn: { table: "2", dataset: web8, C: [1, 100] }
    moves: all
    contradicts: false
  - basis: substitute
    where: { dataset: ijcnn1 }
    text: The last 14990 rows of our ijcnn1 are partly inferred. Its features are as in LIBSVM's file.
published:
  paper: torres-csmo
  solvers: { smo: smo2, "": smo2 }
  tables:
    - id: "3"
      title: Best point and time of the search, on one fold
      across: [cacheMB]
      where: { dataset: [adult8, web8, ijcnn1], metric: [best-log2-c, best-log2-gamma, grid-time, rtd] }
  notes:
    - where: { dataset: adult8, metric: [best-log2-c, best-log2-gamma] }
      reason: one fold hardly tells the two points apart; the printed one is 7 of 4540 test rows behind ours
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
    allow: 1
figures:
  - id: 2
    title: What conjugate SMO saves over SMO at each point of a grid search, in percent
    note: One fold of five, with a 100 MB cache. Red is faster than SMO.
    main: true
    heatmap: &savings [point-rtd, iterations-saved, evaluations-saved]
    best: accuracy
    where: { cacheMB: 100 }
  - id: 3
    title: What conjugate SMO saves with 1000 MB on one fold, in percent
    heatmap: *savings
    best: accuracy
    where: { cacheMB: 1000 }
