# yaml-language-server: $schema=../schema.json
title: The cycles of MDM
problem: nearest-point
datasets:
  - { name: raetsch-titanic, scale: standard, settings: { twoSigma2: 30, C: 0.5 } }
  - { name: raetsch-heart, scale: standard, settings: { twoSigma2: 3162.28, C: 10 } }
  - { name: raetsch-diabetes, scale: standard, settings: { twoSigma2: 100, C: 10 } }
  - { name: raetsch-breast-cancer, scale: standard, settings: { twoSigma2: 10000, C: 10 } }
  - { name: raetsch-thyroid, scale: standard, settings: { twoSigma2: 1, C: 31.6228 } }
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 316.228, C: 10 }, split: { partitions: 2 } }
  - { name: raetsch-splice, scale: standard, settings: { twoSigma2: 31.6228, C: 10 }, split: { partitions: 20 } }
  - { name: raetsch-image, scale: standard, settings: { twoSigma2: 30, C: 750 }, split: { partitions: 20 } }
  - { name: raetsch-german, scale: standard, settings: { twoSigma2: 316.228, C: 31.6228 } }
  - { name: raetsch-banana, scale: standard, settings: { twoSigma2: 1, C: 10 } }
split: { partitions: 100 }
settings: { tol: 2e-6 }
solvers: [{ name: cycle-mdm, settings: { keepResidue: true } }]
metrics: [iterations, accelerated-iterations, mean-queue-length, mean-cycle-steps, mean-cycle-patterns]
derived:
  training-size: { formula: "training-rows[cycle-mdm]" }
  steps-in-cycles: { formula: mean-cycle-steps * accelerated-iterations }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      The tolerance is 2e-6, twice the printed one. Fitted on the iterations of the plain solvers on six sets. Held out:
      image, german and banana, all counts with cycle breaking, and the differences between multipliers.
  - basis: fitted
    text: >-
      The printed size of a cycle is compared with its number of pair steps. The paper calls it the number of distinct
      points, which is about 1.6 times as large here, and which its Table 7 and its kernel operations do fit.
  - basis: fitted
    text: >-
      Features are standardised on each training part. The paper does not say so; its errors and counts need it.
  - basis: substitute
    where: { dataset: raetsch-flare-solar }
    text: Only 2 of the 100 partitions of flare-solar could be found.
  - { basis: assumed, text: "The start and the tie rule are not printed: the first point, and the lowest index." }
published:
  paper: barbero-cycle
  parameters: { penalty: null, tol: tol / 2 }
  metrics:
    mean-cycle-patterns: mean-cycle-steps
    cycle-patterns-times-accelerated-iterations: steps-in-cycles
  tables:
    - { id: "6", title: Queue and cycles of accelerated MDM }
  notes:
    - where: { dataset: raetsch-splice, metric: cycle-patterns-times-accelerated-iterations }
      reason: each factor is within its printed spread, which is over half its mean; the product is printed without one
    - where: { dataset: raetsch-breast-cancer, metric: mean-queue-length }
      reason: "unexplained: neither a start at the barycentre nor the other tie rule gives it"
    - where: { dataset: raetsch-flare-solar }
      reason: "unexplained: ours is a mean over 2 partitions, not 100"
claims:
  - id: 6a
    text: For MDM, the size of a cycle times the number of cycles is below the number of iterations.
    check: steps-in-cycles < iterations
