# yaml-language-server: $schema=../schema.json
title: Cross-validation of the P-SVM
problem: p-svm
datasets:
  - { name: abalone, settings: { C: 5000, epsilon: 0.003, gamma: 1 }, split: { folds: 20 } }
  - { name: space, source: space_ga_scale, settings: { C: 1000, epsilon: 0.0006, gamma: 1 }, split: { folds: 10 } }
  - {
      name: cluster2x,
      unavailable: "it is the authors' own, and the paper does not describe it",
      settings: { C: 100, epsilon: 0.0016, gamma: 0.0001 },
      split: { folds: 20 },
    }
  - {
      name: cluster2a,
      unavailable: "it is the authors' own, and the paper does not describe it",
      settings: { C: 28, epsilon: 0.0013, gamma: 0.0001 },
      split: { folds: 30 },
    }
  - { name: heart, task: regression, settings: { C: 1000, epsilon: 0.44, gamma: 0.05 }, split: { folds: 50 } }
  - { name: arcene, settings: { C: 100, epsilon: 0.002, kernel: linear }, split: { folds: 30 } }
solvers: [psvm-dual-block-anneal]
metrics: [mse, support-vectors]
profiles:
  standard: {}
assumptions:
  - {
      basis: fitted,
      text: "The tolerance is 0.05 epsilon, which gives the printed support vectors. The text says 0.05.",
    }
  - { basis: substitute, text: The paper does not give its folds; ours are seeded. }
published:
  paper: knebel-psvm
  tables:
    - { id: "1", title: "P-SVM, cross-validated", where: { solver: psvm-dual-block-anneal, metric: [mse, accuracy] } }
  notes:
    - {
        where: { metric: mse, dataset: space },
        reason: "the printed figure has two digits, and stands for up to 0.0115, which is 0.5% below ours",
      }
    - {
        where: { metric: accuracy },
        reason: "unexplained: the paper does not give its folds, and 8 seeds of ours give 86.7 to 90.3",
      }
claims:
  - {
      id: P6a,
      text: On heart the P-SVM's error is below the 0.495 printed for LIBSVM.,
      check: mse < 0.495,
      where: { dataset: heart },
    }
  - { id: P6b, text: On abalone it is below LIBSVM's printed 4.419., check: mse < 4.419, where: { dataset: abalone } }
  - { id: P6c, text: On space it is above LIBSVM's printed 0.010., check: mse > 0.01, where: { dataset: space } }
