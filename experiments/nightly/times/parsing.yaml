# yaml-language-server: $schema=../../schema.json
title: Times of reading LIBSVM's format
description: One iteration follows the reading.
problem: c-svc
datasets:
  - { name: parsing-decimals, source: { generator: blobs, rows: 400, features: 30 } }
  - { name: parsing-ones, source: { generator: votes, rows: 2000 } }
settings: { maxIterations: 1 }
solvers: [smo1]
metrics: [time, iterations]
timing: { parsing: true }
figures: []
