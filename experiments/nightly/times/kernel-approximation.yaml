# yaml-language-server: $schema=../../schema.json
title: A time for the low-rank approximation
problem: kernel-approximation
datasets:
  - { name: clouds, source: { generator: blobs, rows: 500, features: 20 } }
settings: { maxIterations: 10 }
solvers: [sgma]
metrics: [time, iterations]
figures: []
