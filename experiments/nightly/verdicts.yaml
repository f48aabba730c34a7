# yaml-language-server: $schema=../schema.json
title: Printed figures on heart
problem: c-svc
datasets: [heart]
grid:
  C: [1, 10, 100]
  gammaRel: [1, 0.1]
solvers: [smo2, mnas, csmo]
assumptions:
  - { basis: fitted, where: { solver: mnas }, text: An MNAS retry counts as an iteration. }
published:
  paper: torres-thesis
  solvers: { smo: smo2 }
  tables:
    - { id: "6.4", where: { dataset: heart, tol: 0.001 } }
    - { id: "6.8", where: { dataset: heart, metric: iterations } }
    - { id: "6.10", where: { dataset: heart, metric: iterations } }
figures: []
