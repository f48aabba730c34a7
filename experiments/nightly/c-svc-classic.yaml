# yaml-language-server: $schema=../schema.json
title: Counts of Platt's solvers and of parallel SMO
problem: c-svc
datasets:
  - heart
  - { name: platt-random, source: { generator: platt-random, rows: 200 }, settings: { kernel: linear, C: 0.1 } }
settings: { C: 10 }
solvers:
  - platt-smo
  - { name: pcg-chunking, settings: { chunk: 50 } }
  - { name: platt-smo-fixed-b, problem: c-svc-fixed-b }
  - { name: psmo, settings: { maxIterations: 10000 } }
  - { name: ipsmo-1, settings: { p: 8 } }
  - { name: ipsmo-2, settings: { p: 8 } }
metrics: [iterations, objective, kernel-evaluations]
