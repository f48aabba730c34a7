# yaml-language-server: $schema=../schema.json
title: The best cross-validated accuracy
problem: ls-svm
datasets:
  - a1a
  - a2a
  - a3a
  - a4a
  - a5a
  - australian
  - { name: breast-cancer, source: wisconsin-699, missing: drop }
  - { name: fourclass, source: fourclass_scale }
  - heart
  - w1a
  - w2a
  - w3a
  - w4a
  - { name: svmguide1, scaleOn: all, scale: [-1, 1] }
  - { name: svmguide3, scaleOn: all, scale: [-1, 1] }
split: { folds: 5 }
settings: { negatedBias: true }
grid:
  sigma2: { log2: { from: -5, to: 11, step: 2 } }
  C: { log2: { from: -11, to: 3, step: 2 } }
solvers: [smo1, smo2, fgsmo, cfgsmo]
metrics: [accuracy, iterations]
derived:
  best-accuracy: { best: accuracy, over: [sigma2, C] }
  best-log2-gamma: { best: accuracy, over: [sigma2, C], report: log2(sigma2) }
  best-log2-sigma: { best: accuracy, over: [sigma2, C], report: log2(C) }
profiles:
  standard:
    - { dataset: [australian, breast-cancer, fourclass, heart, a1a] }
    - { dataset: [w1a, svmguide3], solver: [smo2, cfgsmo] }
    - { dataset: [a2a, a3a, a4a, w2a, w3a, svmguide1], solver: cfgsmo }
assumptions:
  - {
      basis: substitute,
      text: "The folds are ours, and the same for all solvers. The paper seems to have drawn new ones for each.",
    }
  - basis: fitted
    where: { dataset: [australian, breast-cancer, fourclass, heart, svmguide1] }
    text: Inputs are scaled to [-1, 1]. The paper does not say, and the raw ones score far below its figures.
published:
  paper: yu-cfgsmo
  metrics: { accuracy: best-accuracy }
  parameters: { gamma: null, sigma: null }
  tables:
    - { id: "7", title: Best settings and accuracy }
  notes:
    - where: { metric: [best-log2-gamma, best-log2-sigma] }
      reason: unexplained. The printed settings vary between solvers that fit the same model, and often score badly with the printed kernel
    - {
        where: { metric: accuracy },
        reason: "the folds differ, and the paper's own solvers are up to 1.45 points apart",
      }
claims:
  - id: 6a
    text: The four solvers score alike (here to 0.5 points).
    check: abs(best-accuracy - best-accuracy[cfgsmo]) <= 0.5
  - id: 6b
    text: CFGSMO is never worse than all the others.
    check: best-accuracy[cfgsmo] >= min(best-accuracy[smo1], best-accuracy[smo2], best-accuracy[fgsmo])
figures:
  - { title: Accuracy of CFGSMO over the grid, heatmap: accuracy, best: accuracy, where: { solver: cfgsmo } }
