# yaml-language-server: $schema=../schema.json
title: Counts of the P-SVM solvers
problem: p-svm
datasets: [heart]
settings: { C: 2, epsilon: 0.1 }
grid:
  dyadic: [false, true]
solvers:
  - psvm-dual-block-anneal
  - psvm-dual-block
  - psvm-dual-anneal
  - psvm-dual
  - psvm-single-block-anneal
  - psvm-single-block
  - psvm-single-anneal
  - psvm-single
metrics: [iterations, q-rows, objective]
figures: []
