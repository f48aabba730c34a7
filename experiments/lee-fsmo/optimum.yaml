# yaml-language-server: $schema=../schema.json
title: How far FSMO stops from the optimum
problem: structural
datasets:
  - name: chains
    source: { generator: chains, rows: 40, features: 30 }
    test: { generator: chains, rows: 200, features: 30, seed: 2 }
settings: { risk: mean, tol: 0.01, batchShare: 0.1 }
grid:
  C: [0.1, 1, 10]
solvers: [fsmo, { name: svm-struct, solver: n-slack }]
metrics: [primal-objective, dual-objective, duality-gap-percent, accuracy]
claims:
  - { id: F6, text: FSMO solves the structured dual to within epsilon., check: "kkt-gap[fsmo] <= tol" }
figures:
  - { title: The duality gap at the end, lines: duality-gap-percent, x: C }
