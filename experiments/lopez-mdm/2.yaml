# yaml-language-server: $schema=../schema.json
title: SMO against reduced-hull MDM with linear slacks
description: On each partition, the hulls are reduced by the mu that follows from SMO's solution there.
problem: nearest-point
datasets:
  - { name: raetsch-titanic, scale: standard, settings: { twoSigma2: 2, C: 5 } }
  - { name: raetsch-heart, scale: standard, settings: { twoSigma2: 120, C: 3.162 } }
  - { name: raetsch-diabetes, scale: standard, settings: { twoSigma2: 20, C: 1 } }
  - { name: raetsch-breast-cancer, scale: standard, settings: { twoSigma2: 50, C: 15.19 } }
  - { name: raetsch-thyroid, scale: standard, settings: { twoSigma2: 3, C: 10 } }
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 30, C: 1.023 }, split: { partitions: 2 } }
  - { name: raetsch-splice, scale: standard, settings: { twoSigma2: 70, C: 1000 }, split: { partitions: 20 } }
  - { name: raetsch-image, scale: standard, settings: { twoSigma2: 30, C: 500 }, split: { partitions: 20 } }
  - { name: raetsch-german, scale: standard, settings: { twoSigma2: 55, C: 3.162 } }
  - { name: raetsch-banana, scale: standard, settings: { twoSigma2: 1, C: 316.2 } }
split: { partitions: 100 }
settings: { relTol: 1e-10 }
solvers:
  - { name: smo-l1, problem: c-svc, settings: { biasFrom: all } }
  - { name: rch-mdm, settings: { biasFrom: midpoint } }
metrics: [error-rate, support-vectors, iterations, kkt-gap]
derived:
  iteration-ratio: { ratio: iterations, of: rch-mdm, against: smo-l1 }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      The paper takes C and the width from Rätsch's benchmark and prints neither. The benchmark's list was not at hand,
      so these values rest on their agreement with the printed errors and counts.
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
    - { id: "2", title: "Errors, support vectors and iterations with linear slacks" }
  notes:
    - where: { dataset: raetsch-flare-solar }
      reason: ours is a mean over 2 partitions, not 100
claims:
  - id: 1b
    text: With linear slacks, SMO takes fewer iterations than MDM on average.
    check: iterations[smo-l1] < iterations[rch-mdm]
  - id: 3
    text: Their mean errors agree within 0.4 point, except on breast-cancer.
    check: abs(error-rate[smo-l1] - error-rate[rch-mdm]) <= 0.4
    except: [{ dataset: raetsch-breast-cancer }]
  - id: 4a
    text: MDM ends with no fewer support vectors than SMO (to 0.1).
    check: support-vectors[rch-mdm] >= support-vectors[smo-l1] - 0.1
  - id: 4b
    text: It has clearly more (over 1) only on titanic, flare-solar, splice and image.
    check: support-vectors[rch-mdm] <= support-vectors[smo-l1] + 1
    except: [{ dataset: [raetsch-titanic, raetsch-flare-solar, raetsch-splice, raetsch-image] }]
