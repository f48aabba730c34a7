# yaml-language-server: $schema=../schema.json
title: Counts of the logistic regression solvers
problem: klr
datasets:
  - { name: two-gaussians, source: { generator: two-gaussians, rows: 200 } }
settings: { gamma: 0.5 }
solvers:
  - { name: smo1, settings: { C: 100, floor: 0.00001 }, grid: { lambdaRel: [0, 0.1] } }
  - { name: smo2, settings: { C: 100, floor: 0.00001 }, grid: { lambdaRel: [0, 0.1] } }
  - klr-smo
  - { name: klr-lbfgs, settings: { C: 0.1 } }
  - svm
  - svm-sigmoid
  - { name: two-gaussians-bayes, settings: { kernel: polynomial, degree: 2, coef0: 1 } }
figures: []
