# yaml-language-server: $schema=../schema.json
title: Relative time difference on the six large data sets
description: >-
  RTD is the share of SMO's time that a variant saves, in percent. Our kernel rows are far cheaper than the thesis's,
  so the time here follows iterations more and cache misses less. The savings in iterations and kernel evaluations
  are the same on every machine.
problem: c-svc
datasets:
  - adult8
  - web8
  - ijcnn1
  - cod-rna
  - { name: mnist1, source: mnist, positive: 1, scale: { divideBy: 255 } }
  - skin
settings: { numerics: libsvm, gammaDigits: 6 }
grid:
  cacheMB: [1, 100, 1000]
  C: [1, 10, 100, 1000]
  gammaRel: [0.01, 0.1, 1, 10]
solvers: [smo2, csmo, hybrid]
metrics: [time, iterations, kernel-evaluations]
timing: { seconds: 12 } # six samples of a fit of up to 2 s
derived:
  rtd: { relativeDifference: time, against: smo2 }
  iterations-saved: { relativeDifference: iterations, against: smo2 }
  evaluations-saved: { relativeDifference: kernel-evaluations, against: smo2 }
profiles:
  standard: { dataset: [adult8, web8, ijcnn1], timed: false }
assumptions:
  - { basis: fitted, text: "gamma is rounded to six significant digits, as for Tables C.1 to C.6." }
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
figures:
  - id: 6.9a
    title: What conjugate SMO saves with a 100 MB cache, in percent
    note: Red is faster than SMO. Only the full profile measures our RTD.
    heatmap: [rtd, iterations-saved, evaluations-saved]
    x: C
    y: gammaRel
    where: { cacheMB: 100, solver: csmo }
  - id: 6.9b
    title: What the hybrid saves with a 100 MB cache, in percent
    heatmap: [rtd, iterations-saved, evaluations-saved]
    x: C
    y: gammaRel
    where: { cacheMB: 100, solver: hybrid }
