# yaml-language-server: $schema=../schema.json
title: The best C and gamma by cross-validation
problem: epsilon-svr
datasets:
  - { name: mpg, source: mpg_scale }
  - { name: housing, source: housing_scale }
  - { name: mg, source: mg_scale }
  - { name: space-ga, source: space_ga_scale }
  - { name: abalone, source: abalone_scale }
  - { name: cpusmall, source: cpusmall_scale }
  - { name: cadata, scale: [-1, 1], scaleOn: all }
split: { folds: 5 }
grid:
  C: [10, 100, 1000, 10000]
  gammaRel: [0.05, 0.1, 0.5, 1, 5, 10, 15]
solvers: [smo-nm]
metrics: [mae, iterations]
derived:
  selected-c: { best: mae, over: [C, gammaRel], report: C }
  selected-gamma: { best: mae, over: [C, gammaRel], report: gammaRel }
profiles:
  standard:
    - { dataset: [mpg, housing] }
    - { dataset: mg, C: 10, gammaRel: 5 }
    - { dataset: space-ga, C: 10, gammaRel: 15 }
    - { dataset: abalone, C: 10000, gammaRel: 0.5 }
  # cpusmall's last point takes over an hour.
  reference:
    - { dataset: [mg, space-ga, abalone, cadata] }
    - { C: { to: 1000 } }
    - { gammaRel: { to: 10 } }
assumptions:
  - { basis: substitute, text: The paper does not give its folds; ours are seeded. }
published:
  paper: abe-newton-svr
  solvers: { "": smo-nm }
  metrics: { training-size: n, features: d }
  parameters: { gamma: gammaRel }
  tables:
    - { id: II, title: Data sets and their best points }
  notes:
    - { where: { metric: [selected-c, selected-gamma, mae] }, reason: the folds are not the paper's }
    - where: { dataset: housing, metric: selected-gamma }
      reason: among its neighbours, the printed point wins with 6 of 8 seeds, and ours with the other 2
figures:
  - { title: Mean absolute error over the grid, heatmap: mae, best: mae, where: { dataset: [mpg, housing] } }
