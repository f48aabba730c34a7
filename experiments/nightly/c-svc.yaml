# yaml-language-server: $schema=../schema.json
title: Counts of the C-SVC solvers on every data layout
problem: c-svc
datasets:
  - heart
  - { name: votes, source: { generator: votes, rows: 600 } }
  - { name: sparse, source: { generator: votes, rows: 300 }, scale: { divideBy: 3 } }
grid:
  C: [1, 100]
solvers:
  - smo1
  - { name: smo2, grid: { shrinking: [false, true], numerics: [float64, libsvm] } }
  - { name: csmo, grid: { shrinking: [false, true], numerics: [float64, libsvm] } }
  - hybrid
  - mnas
  - { name: nesterov-naive, settings: { maxIterations: 2000 } }
  - active-set
  - auto
  - libsvm
figures: []
