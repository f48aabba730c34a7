# yaml-language-server: $schema=../schema.json
title: Relative time difference on the six large data sets
description: >-
  RTD is the share of SMO's time that a variant saves, in percent. Our kernel rows are far cheaper than the thesis's,
  so our clock follows iterations more and cache misses less. The model, work, is the same on every machine.
problem: c-svc
datasets:
  - adult8
  - web8
  - ijcnn1
  - cod-rna
  - { name: mnist1, source: mnist, positive: 1, scale: [0, 2] }
  - skin
settings: { numerics: libsvm, gammaDigits: 6 }
grid:
  cacheMB: [1, 100, 1000]
  C: [1, 10, 100, 1000]
  gammaRel: [0.01, 0.1, 1, 10]
solvers: [smo2, csmo, hybrid]
metrics: [time, iterations, kernel-evaluations, work]
timing: { seconds: 12 } # six samples of a fit of up to 2 s
derived:
  rtd: { relativeDifference: time, against: smo2 }
  iterations-saved: { relativeDifference: iterations, against: smo2 }
  evaluations-saved: { relativeDifference: kernel-evaluations, against: smo2 }
  median-rtd: { median: rtd, over: [cacheMB, C, gammaRel] }
profiles:
  standard: { dataset: [adult8, web8, ijcnn1], timed: false }
  reference:
    - { dataset: adult8, cacheMB: 100 }
    - { timed: false }
assumptions:
  - basis: fitted
    text: >-
      gamma is rounded to six significant digits. This was found on the thesis's counts for web8 at C = 1, and tried on
      two more settings; all of these are set aside.
    fittedOn:
      - { table: ["6.11", C.2], dataset: web8, C: 1, gammaRel: [0.1, 1], metric: iterations }
      - { table: ["6.11", C.2], dataset: web8, C: 100, gammaRel: 1, metric: iterations }
      - { table: C.1, C: 1, gammaRel: 1, metric: iterations }
    moves: [iterations, kernel-evaluations, work, time]
    contradicts: false
  - basis: fitted
    where: { dataset: mnist1 }
    text: >-
      MNIST's scaling is not given. Each pixel is scaled to [0, 2], which has the distances of [-1, 1] and stays sparse.
      This was fitted on counts of the thesis's Table C.5; those at C = 1 and gammaRel = 10 were held out.
    fittedOn:
      - { table: C.5, gammaRel: [0.01, 0.1, 1] }
      - { table: C.5, C: [10, 100, 1000] }
    moves: all
    contradicts: false
  - basis: fitted
    where: { dataset: [cod-rna, skin] }
    text: >-
      cod-rna and skin are not scaled. This was inferred from the best gamma in Table 3 of the conjugate SMO paper and
      from the size of the thesis's counts, of which those at C = 1 are set aside.
    fittedOn:
      - { table: [C.4, C.6], C: 1 }
      - { paper: torres-csmo, table: "3", dataset: [cod-rna, skin], metric: best-log2-gamma }
    moves: all
    contradicts: false
  - basis: substitute
    where: { dataset: ijcnn1 }
    text: The last 14990 rows of our ijcnn1 are partly inferred.
published:
  paper: torres-thesis
  solvers: { smo: smo2 }
  tables:
    - { id: "6.14", title: Time on adult8 }
    - { id: "6.15", title: Time on web8 }
    - { id: "6.16", title: Time on ijcnn1 }
    - { id: "6.17", title: Time on cod-rna }
    - { id: "6.18", title: Time on mnist1 }
    - { id: "6.19", title: Time on skin }
claims:
  - id: 8a
    source: prose
    section: "7.1"
    text: Conjugate SMO usually saves more time as C grows (at most steps of the grid).
    cost: work
    rises: rtd[csmo]
    strictly: true
    along: C
    allow: 107
  - id: 8b
    source: prose
    section: "7.1"
    text: Conjugate SMO usually saves more time as gamma grows (at most steps of the grid).
    cost: work
    rises: rtd[csmo]
    strictly: true
    along: gammaRel
    allow: 107
  - id: 8c
    source: prose
    section: "7.1"
    text: Conjugate SMO usually saves more time as the cache shrinks (at most steps of the grid).
    cost: work
    falls: rtd[csmo]
    strictly: true
    along: cacheMB
    allow: 95
  - id: 8d
    source: prose
    section: "6.3.4"
    text: Conjugate SMO is in general faster than SMO on adult8, cod-rna, mnist1 and skin (in most settings of each).
    cost: work
    check: median-rtd[csmo] > 0
    where: { dataset: [adult8, cod-rna, mnist1, skin] }
  - id: 8e
    source: prose
    section: "6.3.4"
    text: Conjugate SMO is in general slower than SMO on web8 and ijcnn1 (in most settings of each).
    cost: work
    check: median-rtd[csmo] < 0
    where: { dataset: [web8, ijcnn1] }
figures:
  - title: How much training time conjugate SMO saves over standard SMO
    note: |
      An SVM on the Adult census data (22,696 rows), with a 100 MB cache; γ is in units of 1/123, for its 123 features.
      Red: conjugate SMO is faster. Blue: it is slower.
    front: true
    main: true
    heatmap: rtd
    x: C
    y: gammaRel
    where: { dataset: adult8, cacheMB: 100, solver: csmo }
    labels:
      rtd: time saved
      paper: Timed in the thesis of Torres-Barrán
      model: Predicted here from operation counts
      C: C, the penalty for errors
      gammaRel: γ, kernel sharpness
  - id: 6.9a
    title: The time that conjugate SMO saves with a 100 MB cache, in percent
    note: Red is faster than SMO.
    heatmap: rtd
    x: C
    y: gammaRel
    where: { cacheMB: 100, solver: csmo }
  - id: 6.9b
    title: The time that the hybrid saves with a 100 MB cache, in percent
    note: Red is faster than SMO.
    heatmap: rtd
    x: C
    y: gammaRel
    where: { cacheMB: 100, solver: hybrid }
  - title: The time that conjugate SMO saves with a 1 MB cache, in percent
    note: Red is faster than SMO.
    heatmap: rtd
    x: C
    y: gammaRel
    where: { cacheMB: 1, solver: csmo }
  - title: The time that conjugate SMO saves with a 1000 MB cache, in percent
    note: Red is faster than SMO.
    heatmap: rtd
    x: C
    y: gammaRel
    where: { cacheMB: 1000, solver: csmo }
  - title: The iterations and kernel evaluations saved with a 100 MB cache, in percent
    heatmap: [iterations-saved, evaluations-saved]
    x: C
    y: gammaRel
    where: { cacheMB: 100 }
