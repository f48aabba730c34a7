# yaml-language-server: $schema=../schema.json
title: Times of the C-SVC solvers
description: Each fit takes about 10 ms, most of it in the solver's own loop.
problem: c-svc
datasets:
  - { name: blobs, source: { generator: blobs, rows: 800 } }
settings: { C: 1000, gamma: 0.03, maxIterations: 4000 }
solvers:
  [
    smo1,
    smo2,
    csmo,
    hybrid,
    { name: mnas, settings: { maxIterations: 1500 } },
    { name: nesterov-naive, settings: { maxIterations: 1500 } },
  ]
metrics: [time, iterations]
