# yaml-language-server: $schema=../../schema.json
title: A time for the structural problem
problem: structural
datasets:
  - { name: long-chains, source: { generator: chains, rows: 60, features: 50 } }
settings: { C: 0.1, tol: 0.05, maxPasses: 10 }
solvers: [sdm]
metrics: [time, iterations]
figures: []
