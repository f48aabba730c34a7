# yaml-language-server: $schema=../schema.json
title: The cycles of MDM
problem: nearest-point
datasets:
  - { name: raetsch-titanic, scale: standard, settings: { twoSigma2: 30, C: 0.5 } }
  - { name: raetsch-heart, scale: standard, settings: { twoSigma2: 3162.28, C: 10 } }
  - { name: raetsch-diabetes, scale: standard, settings: { twoSigma2: 100, C: 10 } }
  - { name: raetsch-breast-cancer, scale: standard, settings: { twoSigma2: 10000, C: 10 } }
  - { name: raetsch-thyroid, scale: standard, settings: { twoSigma2: 1, C: 31.6228 } }
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 316.228, C: 10 }, fallback: { partitions: 2 } }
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
      image, german and banana, all counts with cycle breaking, and the differences between multipliers. At the printed
      1e-6 the iterations are 2 to 25% higher.
    fittedOn:
      - table: ["4", "5", "9"]
        solver: [mdm-mnp, smo-l1]
        dataset:
          [raetsch-titanic, raetsch-heart, raetsch-diabetes, raetsch-breast-cancer, raetsch-thyroid, raetsch-splice]
    moves: [iterations, accelerated-iterations, mean-queue-length, mean-cycle-steps, mean-cycle-patterns]
    contradicts: true
  - basis: fitted
    where: { solver: cycle-mdm }
    text: >-
      A cycle's step leaves a multiplier a rounding error off its bound, and any that is not 0 counts as a support
      vector. Fitted on heart and thyroid; the other sets were held out. Without this, SMO's two models have the same
      support vectors on eight of the ten sets.
    fittedOn:
      - { table: ["2", "3"], dataset: [raetsch-heart, raetsch-thyroid], metric: differing-support-vectors }
    moves: [iterations, accelerated-iterations, mean-queue-length, mean-cycle-steps, mean-cycle-patterns]
    contradicts: false
  - basis: fitted
    text: >-
      The printed size of a cycle is compared with its number of pair steps. The paper calls it the number of distinct
      points, which is about 1.6 times as large here, and which its Table 7 and its kernel operations do fit.
    fittedOn: { table: "6", metric: [mean-cycle-patterns, cycle-patterns-times-accelerated-iterations] }
    moves: [mean-cycle-steps]
    contradicts: true
  - basis: fitted
    text: >-
      Features are standardised on each training part, which the paper does not say. The values that showed it are set
      aside: three errors of MDM in the paper on cycle breaking, and the support vectors on thyroid in that on SMO and
      MDM.
    fittedOn:
      - paper: barbero-cycle
        table: "2"
        dataset: [raetsch-thyroid, raetsch-breast-cancer, raetsch-splice]
        metric: error-rate
      - { paper: lopez-mdm, table: "2", dataset: raetsch-thyroid, metric: support-vectors }
    moves: all
    contradicts: false
  - basis: substitute
    where: { dataset: raetsch-flare-solar }
    onFallback: true
    text: Only 2 of the 100 partitions of flare-solar could be found.
  - basis: assumed
    text: "The start and the tie rule are not printed: the first point, and the lowest index."
    moves: [iterations, accelerated-iterations, mean-queue-length, mean-cycle-steps, mean-cycle-patterns]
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
      onFallback: true
      reason: "unexplained: ours is a mean over 2 partitions, not 100"
claims:
  - id: 6
    text: The size of a cycle times the number of cycles is below the number of iterations, for MDM and for SMO.
    source: table
    section: "Tables 4 to 7"
    check: steps-in-cycles < iterations
