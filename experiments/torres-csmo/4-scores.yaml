# yaml-language-server: $schema=../schema.json
title: Cross-validation error at the printed best points
problem: epsilon-svr
datasets:
  - { name: abalone, source: abalone_scale, settings: { C: 32, gamma: 0.5, epsilon: 0.5 } }
  - { name: cadata, scale: [-1, 1], scaleTarget: { divideBy: 1000 }, settings: { C: 512, gamma: 8, epsilon: 0.5 } }
  - { name: cpusmall, scale: standard, scaleTarget: standard, settings: { C: 512, gamma: 0.0078125, epsilon: 0.0625 } }
  - { name: ctscan, unavailable: it is not in the catalogue }
  - { name: trajectory, unavailable: "its source, mldata.org, has closed" }
  - { name: year, unavailable: the paper does not say which rows of the Million Song data it uses }
split: { folds: 5 }
settings: { numerics: libsvm }
solvers: [smo2, csmo]
metrics: [mse, iterations, kernel-evaluations]
profiles: { standard: {} }
assumptions:
  - { basis: substitute, text: The paper does not give its folds; ours are seeded. }
  - basis: fitted
    where: { dataset: [cadata, cpusmall] }
    text: >-
      Scaling is not printed. The size of the printed errors suggests cadata's target in thousands, and cpusmall
      standardised: with its features in [-1, 1], its error would be 0.037, where 0.03 is printed.
published:
  paper: torres-csmo
  solvers: { smo: smo2 }
  parameters: { log2C: log2(C), log2gamma: log2(gamma), log2epsilon: log2(epsilon) }
  tables:
    - { id: "4", title: Mean squared error at the best point, where: { metric: mse } }
claims:
  - id: 5c
    text: The two solvers' mean squared errors agree to 0.01.
    check: abs(mse[csmo] - mse[smo2]) <= 0.01
