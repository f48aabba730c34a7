# yaml-language-server: $schema=../../schema.json
title: Times of each kind of kernel row
description: Without a cache, each iteration computes two rows. Each data set is named for the way it is laid out.
problem: c-svc
datasets:
  - { name: float64-rows, source: &dense { generator: blobs, rows: 512, features: 100 } }
  - { name: float64-rows-as-libsvm, source: *dense, settings: { numerics: libsvm } }
  - { name: float32-rows, source: &votes { generator: votes, rows: 512, features: 100 }, scale: [-0.5, 0.5] }
  - name: int16-rows
    source: *votes
    scale: [-2000, 2000]
    settings: { gamma: 1e-9, maxIterations: 600 }
  - name: uint8-rows
    source: *votes
    scale: [1, 255]
    settings: { kernel: polynomial, gamma: 1e-6, maxIterations: 600 }
  - name: two-valued-rows
    source: &wide { generator: platt-random, rows: 1024, features: 800 }
    settings: { maxIterations: 1200 }
  - { name: sparse-rows, source: *wide, scale: { divideBy: 3 } }
  - name: exponential-rows
    source: { generator: checkerboard, rows: 2048 }
    settings: { gamma: 10, maxIterations: 600 }
settings: { C: 1000, cacheMB: 0, maxIterations: 300 }
solvers: [smo1]
metrics: [time, iterations]
figures: []
