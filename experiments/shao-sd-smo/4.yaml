# yaml-language-server: $schema=../schema.json
title: Single-directional SMO against second-order SMO
problem: ls-svm
datasets:
  - { name: titanic, source: raetsch-titanic, settings: { C: 10000, twoSigma2: 14.4544 } }
  - { name: heart, source: raetsch-heart, settings: { C: 25.704, twoSigma2: 4570.88 } }
  - { name: breast-cancer, source: raetsch-breast-cancer, settings: { C: 2.13796, twoSigma2: 33.1131 } }
  - { name: thyroid, source: raetsch-thyroid, settings: { C: 18.6209, twoSigma2: 3.31131 } }
  - { name: pima, source: raetsch-diabetes, settings: { C: 83.1764, twoSigma2: 251.189 } }
split: { partitions: 10 }
solvers: [smo2, { name: sd-smo, settings: { stop: rms } }]
metrics: [iterations, uncached-evaluations, error-rate, time]
cost: uncached-evaluations # the paper's program has no cache
timing: { seconds: 0 }
profiles:
  standard:
    - { dataset: [heart, breast-cancer, thyroid, pima] }
    - { timed: false }
assumptions:
  - basis: substitute
    text: The paper prints neither C, sigma nor splits. We take the settings of López and Suykens, on the first ten partitions.
published:
  paper: shao-sd-smo
  solvers: { so-smo: smo2 }
  tables:
    - { id: "4", title: "Iterations, time and test error" }
  notes:
    - where: { metric: iterations }
      reason: >-
        unexplained. The paper's C, sigma and splits are not printed. First-order SMO, which is near the printed count of
        second-order SMO on titanic, takes 10 to 22 times fewer steps than printed on the other four sets
    - { where: { metric: error-rate }, reason: "the paper's C, sigma and splits are not printed" }
claims:
  - id: 2b
    text: Single-directional SMO needs fewer iterations than second-order SMO.
    check: iterations[sd-smo] < iterations[smo2]
