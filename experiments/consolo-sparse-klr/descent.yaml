# yaml-language-server: $schema=../schema.json
title: Descent at every step, with no cap on the iterations
problem: klr
datasets: [{ name: heart, rows: 60 }]
settings: { gamma: 0.25, floor: 0.00001, audit: true }
grid:
  C: [1, 100]
  lambdaRel: [0, 0.1]
solvers: [smo1, smo2]
metrics: [iterations, objective, least-descent, selected-fraction]
profiles:
  quick: { C: 100, lambdaRel: 0.1 }
claims:
  - { id: S1a, text: Every step lowers the objective by at least 2 |change in a|^2 / C., check: least-descent >= 1 }
  - id: S1b
    text: Both selection rules reach one objective, to a relative 1e-8.
    check: abs(objective[smo1] / objective[smo2] - 1) < 1e-8
figures: []
