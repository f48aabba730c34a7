# yaml-language-server: $schema=../schema.json
title: Counts of the Lasso solvers
problem: lasso
datasets:
  - heart
  - { name: wide, source: { generator: surface, rows: 40, features: 100 } }
settings: { lambdaRel: 0.1 }
solvers: [glmnet, nu-svm, k-svm, mdm, cmdm]
metrics: [iterations, objective, kernel-evaluations]
