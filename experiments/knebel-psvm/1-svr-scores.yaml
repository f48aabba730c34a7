# yaml-language-server: $schema=../schema.json
title: Cross-validation of the epsilon-SVR baseline
problem: epsilon-svr
datasets:
  - { name: abalone, settings: { C: 110, epsilon: 1.8, gamma: 1 }, split: { folds: 20 } }
  - { name: space, source: space_ga_scale, settings: { C: 100, epsilon: 0.01, gamma: 1 }, split: { folds: 10 } }
  - {
      name: cluster2x,
      unavailable: "it is the authors' own, and the paper does not describe it",
      settings: { C: 70, epsilon: 0.19, gamma: 0.0001 },
      split: { folds: 20 },
    }
  - {
      name: cluster2a,
      unavailable: "it is the authors' own, and the paper does not describe it",
      settings: { C: 1000, epsilon: 0.6, gamma: 0.0001 },
      split: { folds: 30 },
    }
  - { name: heart, settings: { C: 0.6, epsilon: 0.41, gamma: 0.05 }, split: { folds: 50 } }
settings: { numerics: libsvm, shrinking: true, cacheMB: 40 }
solvers: [smo2]
metrics: [mse]
profiles: { standard: {} }
assumptions:
  - { basis: substitute, text: The paper does not give its folds; ours are seeded. }
published:
  paper: knebel-psvm
  solvers: { libsvm-eps-svr: smo2 }
  tables:
    - { id: "1", title: "epsilon-SVR, cross-validated", where: { solver: libsvm-eps-svr, metric: mse } }
