# yaml-language-server: $schema=../schema.json
title: One optimum for all eight variants
problem: p-svm
datasets: [{ name: heart, task: regression }]
settings: { gamma: 0.05, tol: 0.00001 }
grid:
  C: [1, 1000]
  epsilon: [0.44, 17]
solvers:
  - psvm-dual-block-anneal
  - psvm-dual-block
  - psvm-dual-anneal
  - psvm-dual
  - psvm-single-block-anneal
  - psvm-single-block
  - psvm-single-anneal
  - psvm-single
metrics: [objective, iterations, q-rows, support-vectors]
profiles:
  quick: { C: 1000, epsilon: 0.44 }
claims:
  - id: P1a
    text: At a tight tolerance all variants reach one objective, to a relative 1e-8.
    check: abs(objective / objective[psvm-dual-block-anneal] - 1) < 1e-8
    where: { epsilon: 0.44 }
  - id: P1b
    text: No variable moves once epsilon is above every |K'y|, which is at most the root of the 270 rows.
    check: support-vectors == 0
    where: { epsilon: 17 }
figures: []
