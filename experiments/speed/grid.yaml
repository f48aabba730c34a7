# yaml-language-server: $schema=../schema.json
title: Five-fold cross-validation on a4a over the usual 110 points
description: npm run bench times each solver's whole run of this file by the wall clock.
problem: c-svc
datasets: [a4a]
split: { folds: 5 }
settings: { shrinking: true, numerics: libsvm }
grid:
  C: { log2: { from: -5, to: 15, step: 2 } }
  gamma: { log2: { from: -15, to: 3, step: 2 } }
solvers:
  - libsvm
  - { name: ours, solver: csmo, settings: { warmStart: true } }
metrics: [accuracy, iterations]
derived:
  best-accuracy: { best: accuracy, over: [C, gamma] }
figures:
  - { title: Cross-validation accuracy, heatmap: accuracy, best: accuracy }
