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
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 316.228, C: 10 }, split: { partitions: 2 } }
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
      image, german and banana, all counts with cycle breaking, and the differences between multipliers.
  - basis: fitted
    where: { solver: cycle-mdm }
    text: >-
      A cycle's step leaves a multiplier a rounding error off its bound, and any that is not 0 counts as a support
      vector. Fitted on heart and thyroid; the other sets were held out.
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
      reason: the printed figure is under one point a partition, and we have 2 partitions, not 100
    - where: { dataset: raetsch-flare-solar, table: "4", solver: cycle-mdm }
      reason: "unexplained: ours is a mean over 2 partitions, not 100, and lies 1.5 printed deviations below"
claims:
  - id: 1a
    text: Cycle breaking saves MDM iterations on average.
    check: iterations[cycle-mdm] < iterations[mdm-mnp]
  - id: 2a
    text: It saves MDM kernel operations, except on titanic.
    check: operation-ratio < 1
    except: [{ dataset: raetsch-titanic }]
  - id: 3a
    text: The three largest savings are on image, german and heart.
    check: operation-ratio > worst-of-the-three
    except: [{ dataset: [raetsch-image, raetsch-german, raetsch-heart] }]
  - id: 4a
    text: The mean errors of the two MDMs differ by at most 0.03 point.
    check: abs(error-rate[cycle-mdm] - error-rate[mdm-mnp]) <= 0.03
  - id: 5a
    text: Under 0.9% of the points are support vectors of only one, and the multipliers differ by under 5e-4.
    check: differing-support-vectors < 0.9 and mean-multiplier-difference < 5e-4
