# yaml-language-server: $schema=../schema.json
title: The objective by iteration
description: As in the paper, every run is cut off after 2000 iterations.
problem: ls-svm
datasets:
  - { name: pol, scaleOn: all, scale: [-1, 1], scaleTarget: [-1, 1] }
  - w1a
settings: { C: 32, stopAfter: 2000, traceGrowth: 1.3 }
grid:
  sigma2: [0.5, 2, 8]
solvers: [smo1, smo2, fgsmo, cfgsmo]
metrics: [iterations, objective]
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: The kernel is exp(-d^2 / (2 sigma)), so the paper's sigma is sigma2, as found for Tables 7 and 8.
  - { basis: assumed, text: "C = 32, and these three widths. The text gives neither." }
claims:
  - id: 7a
    text: After 2000 iterations CFGSMO has the lowest objective.
    check: objective[cfgsmo] <= objective
  - id: 7b
    text: First-order SMO has the highest.
    check: objective[smo1] >= objective
figures:
  - { id: 2, title: The first 2000 iterations on pol, convergence: objective, where: { dataset: pol } }
  - { id: 3, title: The first 2000 iterations on w1a, convergence: objective, where: { dataset: w1a } }
