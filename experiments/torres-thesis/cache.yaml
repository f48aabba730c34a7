# yaml-language-server: $schema=../schema.json
title: What the cache saves SMO on adult8
problem: c-svc
datasets: [adult8]
settings: { numerics: libsvm, C: 10, gammaRel: 1, gammaDigits: 6 }
grid:
  cacheMB: [0, 10, 50, 100, 5000]
solvers: [smo2]
metrics: [time, kernel-evaluations]
profiles: { standard: {} }
assumptions:
  - {
      basis: assumed,
      text: "The cache sizes of Figure 6.7 are not legible. A size of 0 holds two rows, and 5000 MB holds all.",
    }
figures:
  - { id: 6.7a, title: The objective over time, convergence: objective, x: time, series: cacheMB }
  - { id: 6.7b, title: Kernel evaluations over time, convergence: kernel-evaluations, x: time, series: cacheMB }
