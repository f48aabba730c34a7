# yaml-language-server: $schema=../schema.json
title: Cross-validation of the C-SVC baseline
problem: c-svc
datasets: [arcene]
split: { folds: 30 }
settings: { numerics: libsvm, shrinking: true, cacheMB: 40, kernel: linear, C: 100 }
solvers: [smo2]
metrics: [accuracy]
profiles: { standard: {} }
assumptions:
  - { basis: substitute, text: The paper does not give its folds; ours are seeded. }
published:
  paper: knebel-psvm
  solvers: { libsvm-c-svc: smo2 }
  tables:
    - { id: "1", title: "C-SVC, cross-validated", where: { solver: libsvm-c-svc, metric: accuracy } }
  notes:
    - {
        where: { metric: accuracy },
        reason: "unexplained: the paper does not give its folds, and 8 seeds of ours give 87.8 to 91.7",
      }
