# yaml-language-server: $schema=../schema.json
title: Counts of the textbook methods for the C-SVC
problem: c-svc
datasets: [{ name: heart, rows: 150 }]
solvers:
  - interior-point
  - chunking
  - { name: working-set, grid: { score: [gap, gradient, multiplier] } }
  - smo-gap
  - smo-restarts
figures: []
