# yaml-language-server: $schema=../schema.json
title: MDM with and without cycle breaking
description: A kernel operation is one use of a kernel value, as if there were no cache.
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
solvers: [mdm-mnp, { name: cycle-mdm, settings: { keepResidue: true } }]
metrics: [error-rate, iterations]
derived:
  kernel-operations: { formula: kernel-rows * training-rows, about: Kernel values used }
  operation-ratio: { ratio: kernel-operations, of: cycle-mdm, against: mdm-mnp }
  worst-of-the-three:
    best: operation-ratio
    direction: highest
    over: dataset
    where: { dataset: [raetsch-image, raetsch-german, raetsch-heart] }
    about: The largest operation-ratio among the sets that the paper says gain most
  support-apart: { error: support, against: mdm-mnp }
  entries-apart: { error: entries, against: mdm-mnp }
  differing-support-vectors: { formula: "support-apart[cycle-mdm]" }
  mean-multiplier-difference: { formula: "entries-apart[cycle-mdm]" }
noise:
  orders: 8
  where: { dataset: [raetsch-titanic, raetsch-heart, raetsch-thyroid, raetsch-breast-cancer] }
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
    moves: [iterations, kernel-rows, support-apart, entries-apart]
    contradicts: true
  - basis: fitted
    where: { solver: cycle-mdm }
    text: >-
      A cycle's step leaves a multiplier a rounding error off its bound, and any that is not 0 counts as a support
      vector. Fitted on heart and thyroid; the other sets were held out. Without this, SMO's two models have the same
      support vectors on eight of the ten sets.
    fittedOn:
      - { table: ["2", "3"], dataset: [raetsch-heart, raetsch-thyroid], metric: differing-support-vectors }
    moves: [iterations, kernel-rows, support-apart, entries-apart]
    contradicts: false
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
    moves: [iterations, kernel-rows, support-apart, entries-apart]
published:
  paper: barbero-cycle
  parameters: { penalty: null, tol: tol / 2 }
  metrics: { kernel-evaluations: kernel-operations }
  tables:
    - { id: "1", title: Settings of MDM }
    - { id: "2", title: "Test errors, and how the two models differ" }
    - { id: "4", title: Iterations and kernel operations }
  notes:
    - { where: { table: "1" }, verdict: input, reason: "a setting of Tables 2, 4 and 6" }
    - where: { dataset: raetsch-splice, metric: differing-support-vectors, table: "2" }
      reason: the printed figure is one point in all 20 partitions, and ours is none
    - where: { dataset: raetsch-flare-solar, metric: differing-support-vectors }
      onFallback: true
      reason: the printed figure is under one point a partition, and we have 2 partitions, not 100
    - where: { dataset: raetsch-flare-solar, table: "4", solver: cycle-mdm }
      onFallback: true
      reason: "unexplained: ours is a mean over 2 partitions, not 100, and lies 1.5 printed deviations below"
claims:
  - id: 1
    text: Cycle breaking lowers the mean number of iterations of both SMO and the nearest-point method MDM.
    source: prose
    section: "Abstract"
    main: true
    check: iterations[cycle-mdm] < iterations[mdm-mnp]
  - id: 2
    text: >-
      Cycle breaking saves kernel operations: for SMO on every data set, and for the nearest-point method MDM on all but
      titanic.
    source: prose
    section: "4"
    main: true
    check: operation-ratio < 1
    except: [{ dataset: raetsch-titanic }]
  - id: 3a
    text: MDM saves most kernel operations by cycle breaking on image, german and heart.
    source: prose
    section: "4"
    check: operation-ratio > worst-of-the-three
    except: [{ dataset: [raetsch-image, raetsch-german, raetsch-heart] }]
  - id: 5a
    text: Cycle breaking changes the support vectors in under 0.9% of the points for MDM, and under 0.5% for SMO.
    source: prose
    section: "4"
    check: differing-support-vectors < 0.9
  - id: 5c
    text: Cycle breaking changes the normalised multipliers by under 5e-4 on average, except for SMO on titanic.
    source: prose
    section: "4"
    check: mean-multiplier-difference < 5e-4
