# yaml-language-server: $schema=../schema.json
title: Five-fold cross-validation over the usual 110 points
description: npm run bench times each solver's whole run on each data set by the wall clock.
problem: c-svc
datasets: [a4a, german]
split: { folds: 5, repeats: 1 } # without repeats, svm-train would draw folds of its own
settings: { shrinking: true, numerics: libsvm }
grid:
  C: { log2: { from: -5, to: 15, step: 2 } }
  gamma: { log2: { from: -15, to: 3, step: 2 } }
solvers:
  - libsvm
  - { name: ours, solver: auto, settings: { warmStart: true } }
metrics: [accuracy, iterations]
derived:
  best-accuracy: { best: accuracy, over: [C, gamma] }
figures:
  - { title: Cross-validation accuracy, heatmap: accuracy, best: accuracy }
