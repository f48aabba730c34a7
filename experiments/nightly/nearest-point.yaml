# yaml-language-server: $schema=../schema.json
title: Counts of the nearest-point solvers and of their SMO counterparts
problem: nearest-point
datasets: [heart]
settings: { C: 10, tol: 1e-6 }
solvers:
  - mdm-npp
  - rch-mdm
  - mdm-mnp
  - cycle-mdm
  - { name: smo-l1, problem: c-svc }
  - { name: smo-l2, problem: c-svc }
  - { name: cycle-smo, problem: c-svc }
