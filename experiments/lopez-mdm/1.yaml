# yaml-language-server: $schema=../schema.json
title: SMO against MDM with squared slacks
problem: nearest-point
datasets:
  - { name: raetsch-titanic, scale: standard, settings: { twoSigma2: 3.162, C: 0.3162 } }
  - { name: raetsch-heart, scale: standard, settings: { twoSigma2: 3162, C: 10 } }
  - { name: raetsch-diabetes, scale: standard, settings: { twoSigma2: 31.62, C: 3.162 } }
  - { name: raetsch-breast-cancer, scale: standard, settings: { twoSigma2: 316.2, C: 31.62 } }
  - { name: raetsch-thyroid, scale: standard, settings: { twoSigma2: 1, C: 1 } }
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 10, C: 0.3162 }, split: { partitions: 2 } }
  - { name: raetsch-splice, scale: standard, settings: { twoSigma2: 56.23, C: 100 }, split: { partitions: 20 } }
  - { name: raetsch-image, scale: standard, settings: { twoSigma2: 31.62, C: 1000 }, split: { partitions: 20 } }
  - { name: raetsch-german, scale: standard, settings: { twoSigma2: 1000, C: 562.3 } }
  - { name: raetsch-banana, scale: standard, settings: { twoSigma2: 1, C: 3.162 } }
split: { partitions: 100 }
settings: { relTol: 1e-10 }
solvers:
  - { name: smo-l2, problem: c-svc, settings: { biasFrom: all } }
  - { name: mdm-npp, settings: { biasFrom: midpoint } }
metrics: [error-rate, support-vectors, iterations, kkt-gap]
derived:
  iteration-ratio: { ratio: iterations, of: mdm-npp, against: smo-l2 }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      The paper cross-validates C and the width and prints neither. These were chosen on a grid of half decades (quarter
      decades for splice and german) to match its support vectors and iterations, and need not be its own.
  - {
      basis: fitted,
      text: "The relative tolerance is 1e-10. At the printed 1e-8, iterations fall about a quarter short.",
    }
  - basis: fitted
    text: >-
      Features are standardised on each training part. The paper does not say so; its errors and counts need it.
  - basis: substitute
    where: { dataset: raetsch-flare-solar }
    text: Only 2 of the 100 partitions of flare-solar could be found.
published:
  paper: lopez-mdm
  parameters: { penalty: null, relTol: null }
  tables:
    - { id: "1", title: "Errors, support vectors and iterations with squared slacks" }
  notes:
    - { where: {}, reason: "unexplained: C and the width are not printed, and ours come from a coarse grid" }
    - where: { dataset: raetsch-flare-solar }
      reason: ours is a mean over 2 partitions, not 100
claims:
  - id: 1a
    text: With squared slacks, SMO takes fewer iterations than MDM on average.
    check: iterations[smo-l2] < iterations[mdm-npp]
  - id: 2a
    text: Their mean errors agree within 0.1 point.
    check: abs(error-rate[smo-l2] - error-rate[mdm-npp]) <= 0.1
  - id: 2b
    text: Their mean numbers of support vectors agree within 0.3.
    check: abs(support-vectors[smo-l2] - support-vectors[mdm-npp]) <= 0.3
