# yaml-language-server: $schema=../schema.json
title: The whole search in regression
description: >-
  Five-fold cross-validation at 448 points. The standard profile counts abalone's map at its printed best epsilon, and
  the reference profile its whole search. Only the full profile times it and runs the rest.
problem: epsilon-svr
datasets:
  - { name: abalone, source: abalone_scale }
  - { name: cadata, scale: [-1, 1], scaleTarget: { divideBy: 1000 } }
  - { name: cpusmall, scale: standard, scaleTarget: standard }
  - { name: ctscan, unavailable: it is not in the catalogue }
  - { name: trajectory, unavailable: "its source, mldata.org, has closed" }
  - { name: year, unavailable: the paper does not say which rows of the Million Song data it uses }
split: { folds: 5 }
settings: { numerics: libsvm }
grid:
  C: { log2: { from: -1, to: 11, step: 2 } }
  gamma: { log2: { from: -11, to: 3, step: 2 } }
  epsilon: { log2: { from: -8, to: -1 } }
  cacheMB: [100, 1000]
solvers: [smo2, csmo]
metrics: [mse, time, iterations, kernel-evaluations]
derived:
  point-rtd: { relativeDifference: time, against: smo2 }
  iterations-saved: { relativeDifference: iterations, against: smo2 }
  evaluations-saved: { relativeDifference: kernel-evaluations, against: smo2 }
  grid-time: { sum: time, over: [C, gamma, epsilon] }
  rtd: { relativeDifference: grid-time, against: smo2 }
  best-log2-c: { best: mse, over: &all [C, gamma, epsilon, cacheMB], report: log2(C) }
  best-log2-gamma: { best: mse, over: *all, report: log2(gamma) }
  best-log2-epsilon: { best: mse, over: *all, report: log2(epsilon) }
  median-iterations-saved: { median: iterations-saved, over: *all }
profiles:
  standard: { dataset: abalone, epsilon: 0.5, cacheMB: 100, timed: false }
  reference: { dataset: abalone, timed: false }
assumptions:
  - basis: substitute
    text: The paper does not give its folds; ours are seeded.
  - basis: fitted
    where: { dataset: [abalone, cadata] }
    text: >-
      No scaling is given for the search. The features of abalone and cadata are in [-1, 1]. The size of the printed
      errors suggests abalone's target as it is, and cadata's in thousands.
    fittedOn: { table: "4", dataset: [abalone, cadata], metric: mse }
    moves: all
    contradicts: false
  - basis: fitted
    where: { dataset: cpusmall }
    text: cpusmall's target is standardised. The paper does not say; the size of its error in Table 4 suggests it.
    fittedOn: { table: "4", dataset: cpusmall, metric: mse }
    moves: all
    contradicts: false
  - basis: fitted
    where: { dataset: cpusmall }
    text: >-
      cpusmall's features are standardised, as for Table 2. In [-1, 1], its error would be 0.037, where 0.03 is printed.
    fittedOn:
      - { table: "2", dataset: cpusmall, solver: smo, cacheMB: 1, C: [1, 100] }
      - { table: "4", dataset: cpusmall, metric: mse }
    moves: all
    contradicts: true
published:
  paper: torres-csmo
  solvers: { smo: smo2, "": smo2 }
  tables:
    - id: "4"
      title: Best point and time of the search
      across: [cacheMB]
      where: { metric: [best-log2-c, best-log2-gamma, best-log2-epsilon, grid-time, rtd] }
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
    check: >-
      best-log2-c[csmo] == best-log2-c[smo2] and best-log2-gamma[csmo] == best-log2-gamma[smo2]
      and best-log2-epsilon[csmo] == best-log2-epsilon[smo2]
  - id: 6a
    source: prose
    section: "5"
    main: true
    text: >-
      A whole grid search over the hyperparameters is faster with conjugate SMO than with SMO, on all data sets but one.
    cost: work
    check: rtd > 0
  - id: 7b
    source: prose
    section: "4.3"
    text: In regression, conjugate SMO saves more of the search with a 100 MB cache than with 1000 MB.
    cost: work
    falls: rtd
    strictly: true
    along: cacheMB
    cause: >-
      abalone's whole kernel matrix fits in 100 MB, so both caches take the same work. The printed savings differ by
      0.07 points.
figures:
  - id: 4
    title: What conjugate SMO saves with 100 MB at the printed best epsilon, in percent
    heatmap: &savings [point-rtd, iterations-saved, evaluations-saved]
    best: mse
    where:
      - { cacheMB: 100, dataset: [abalone, cadata], epsilon: 0.5 }
      - { cacheMB: 100, dataset: cpusmall, epsilon: 0.0625 }
  - id: 5
    title: The same with 1000 MB
    heatmap: *savings
    best: mse
    where:
      - { cacheMB: 1000, dataset: [abalone, cadata], epsilon: 0.5 }
      - { cacheMB: 1000, dataset: cpusmall, epsilon: 0.0625 }
