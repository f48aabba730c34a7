# yaml-language-server: $schema=../../schema.json
title: Times of the update loops
description: SMO zigzags among a few points of this ill-posed problem, and the few rows that it needs are the cheapest kind.
problem: c-svc
datasets:
  - { name: loops, source: { generator: blobs, rows: 2000, features: 2 } }
settings: { kernel: linear, C: 1e9 }
solvers:
  - { name: smo1, settings: { maxIterations: 2500 } }
  - { name: smo2, settings: { maxIterations: 1000 } }
  - { name: csmo, settings: { maxIterations: 600 } }
metrics: [time, iterations]
figures: []
