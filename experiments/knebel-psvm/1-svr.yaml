# yaml-language-server: $schema=../schema.json
title: The epsilon-SVR baseline
problem: epsilon-svr
datasets:
  - { name: abalone, settings: { C: 110, epsilon: 1.8, gamma: 1 } }
  - { name: space, source: space_ga_scale, settings: { C: 100, epsilon: 0.01, gamma: 1 } }
  - {
      name: cluster2x,
      unavailable: "it is the authors' own, and the paper does not describe it",
      settings: { C: 70, epsilon: 0.19, gamma: 0.0001 },
    }
  - {
      name: cluster2a,
      unavailable: "it is the authors' own, and the paper does not describe it",
      settings: { C: 1000, epsilon: 0.6, gamma: 0.0001 },
    }
  - { name: heart, settings: { C: 0.6, epsilon: 0.41, gamma: 0.05 } }
settings: { numerics: libsvm, shrinking: true, cacheMB: 40 }
solvers: [smo2]
metrics: [time, support-vectors, bounded-support-vectors]
profiles:
  standard: [{ dataset: heart }, { timed: false }]
published:
  paper: knebel-psvm
  baseline: { solver: psvm-dual-block-anneal, apart: [C, epsilon, tol] }
  solvers: { libsvm-eps-svr: smo2 }
  tables:
    - {
        id: "1",
        title: epsilon-SVR on all rows,
        where: { solver: libsvm-eps-svr, metric: [support-vectors, time, test-time] },
      }
  notes:
    - { where: { metric: test-time }, verdict: not-run, reason: prediction is not timed }
    - {
        where: { dataset: abalone, metric: support-vectors },
        reason: "the printed count is that of the support vectors at the bound, of which we have 1127",
      }
