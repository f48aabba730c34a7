# yaml-language-server: $schema=../schema.json
title: The C-SVC baseline
problem: c-svc
datasets: [arcene]
settings: { numerics: libsvm, shrinking: true, cacheMB: 40, kernel: linear, C: 100 }
solvers: [smo2]
metrics: [time, support-vectors]
profiles: { standard: {} }
published:
  paper: knebel-psvm
  baseline: { solver: psvm-dual-block-anneal, apart: [C, epsilon, tol] }
  solvers: { libsvm-c-svc: smo2 }
  tables:
    - { id: "1", title: C-SVC on all rows, where: { solver: libsvm-c-svc, metric: [support-vectors, time, test-time] } }
  notes:
    - { where: { metric: test-time }, verdict: not-run, reason: prediction is not timed }
