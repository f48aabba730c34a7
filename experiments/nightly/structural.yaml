# yaml-language-server: $schema=../schema.json
title: Counts of the structural solvers
problem: structural
datasets:
  - { name: heart, settings: { signed: true } }
  - { name: chains, source: { generator: chains, rows: 30, features: 20 } }
  - { name: trees, source: { generator: treebank, rows: 40 }, longest: 10 }
settings: { C: 0.1, tol: 0.05, maxPasses: 40 }
solvers:
  [sdm, sapm, sapm-batch, l1-projected-subgradient, one-slack, one-slack-cached, n-slack, fsmo, sdcd, lse-cutting-plane]
metrics: [iterations, objective, oracle-calls, inner-products]
