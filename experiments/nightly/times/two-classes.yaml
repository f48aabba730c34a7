# yaml-language-server: $schema=../../schema.json
title: A time for each further problem of two classes
problem: nearest-point
datasets:
  - { name: clouds, source: { generator: blobs, rows: 500, features: 20 } }
solvers:
  - { name: mdm-npp, settings: { C: 10 } }
  - { name: klr-smo, problem: klr }
  - { name: platt-smo-fixed-b, problem: c-svc-fixed-b, settings: { maxIterations: 200 } }
metrics: [time, iterations]
figures: []
