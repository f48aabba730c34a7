# yaml-language-server: $schema=../../schema.json
title: A time for each problem that takes any labels
problem: ls-svm
datasets:
  - { name: clouds, source: { generator: blobs, rows: 500, features: 20 } }
solvers:
  - { name: cfgsmo, settings: { C: 100 } }
  - { name: psvm-dual, problem: p-svm, settings: { epsilon: 0.1, maxIterations: 100 } }
  - { name: gradient-descent, problem: regularised-risk, settings: { lambda: 0.05, maxIterations: 20 } }
metrics: [time, iterations]
figures: []
