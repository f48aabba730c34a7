# yaml-language-server: $schema=../schema.json
title: Counts of the regression solvers of Abe and of Flake and Lawrence
problem: epsilon-svr
datasets:
  - { name: mackey-glass, source: { generator: mackey-glass, rows: 150 } }
settings: { C: 10, gamma: 4 }
solvers:
  - smo-second-order
  - smo-nm
  - flake-smo
  - { name: flake-smo-all, grid: { cache: [0, 40], subset: [0, 40] } }
metrics: [iterations, objective, kernel-evaluations]
