# yaml-language-server: $schema=../schema.json
title: Counts and times of the regression solvers
problem: epsilon-svr
datasets:
  - { name: surface, source: { generator: surface, rows: 400 } }
settings: { C: 10 }
solvers: [{ name: smo1, settings: { maxIterations: 5000 } }, smo2, csmo, hybrid, active-set, auto, libsvm]
metrics: [time, iterations]
