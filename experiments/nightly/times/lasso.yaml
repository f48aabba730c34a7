# yaml-language-server: $schema=../../schema.json
title: A time for the Lasso
problem: lasso
datasets:
  - { name: wide-surface, source: { generator: surface, rows: 200, features: 400 } }
settings: { lambdaRel: 0.1 }
solvers: [glmnet]
metrics: [time, iterations]
figures: []
