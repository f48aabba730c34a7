# yaml-language-server: $schema=../schema.json
title: Counts of the LS-SVM solvers
problem: ls-svm
datasets:
  - heart
  - { name: blobs, source: { generator: blobs, rows: 200 }, settings: { kernel: linear, C: 0.1 } }
settings: { C: 10, prunedPct: 50 }
solvers:
  - smo1
  - smo2
  - fgsmo
  - cfgsmo
  - cg
  - icg
  - sd-smo
  - smo-new
  - smo-sv
  - cg-pruning
  - 2smo
  - sesqui-smo
  - { name: sumt, settings: { maxRounds: 80 } }
metrics: [iterations, objective, kernel-evaluations, uncached-evaluations]
