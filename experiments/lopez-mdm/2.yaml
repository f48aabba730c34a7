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
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 30, C: 1.023 }, fallback: { partitions: 2 } }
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
      The paper takes C and the width from Rätsch's benchmark and prints neither. The benchmark's list was not at hand.
      Nine pairs were recalled by a model, and kept because they give the errors and iterations of SMO in the paper on
      cycle breaking. Titanic's C was chosen by matching.
    fittedOn:
      - { paper: barbero-cycle, table: ["3", "5"], metric: [error-rate, iterations] }
      - { paper: barbero-cycle, table: ["3", "5", "7", "9"], dataset: raetsch-titanic }
      - { paper: lopez-mdm, table: "2", dataset: raetsch-titanic }
    moves: all
    contradicts: false
  - basis: fitted
    text: >-
      The relative tolerance is 1e-10. At the printed 1e-8, iterations fall about a quarter short. Fitted on the
      iterations of six sets in Table 2.
    fittedOn:
      - table: "2"
        metric: iterations
        dataset:
          [raetsch-titanic, raetsch-heart, raetsch-diabetes, raetsch-breast-cancer, raetsch-thyroid, raetsch-splice]
    moves: [iterations, support-vectors, kkt-gap]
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
published:
  paper: lopez-mdm
  parameters: { penalty: null, relTol: null }
  tables:
    - { id: "2", title: "Errors, support vectors and iterations with linear slacks" }
  notes:
    - where: { dataset: raetsch-flare-solar }
      onFallback: true
      reason: ours is a mean over 2 partitions, not 100
claims:
  - id: 1
    text: SMO needs fewer iterations than the nearest-point method MDM, with squared and with linear slacks.
    source: prose
    section: "5"
    main: true
    check: iterations[smo-l1] < iterations[rch-mdm]
  - id: 3
    text: With linear slacks, SMO and MDM have similar test errors (within 1 point).
    source: prose
    section: "4.2"
    check: abs(error-rate[smo-l1] - error-rate[rch-mdm]) <= 1
  - id: 4a
    text: With linear slacks, SMO ends with fewer support vectors than MDM.
    source: prose
    section: "4.2"
    check: support-vectors[smo-l1] < support-vectors[rch-mdm]
    cause: The paper's own Table 2 shows no fewer on heart, diabetes, thyroid and banana.
  - id: 4b
    text: >-
      With linear slacks, MDM has at most one support vector more than SMO, except on titanic, flare-solar, splice and
      image.
    source: table
    section: "Table 2"
    check: support-vectors[rch-mdm] <= support-vectors[smo-l1] + 1
    except: [{ dataset: [raetsch-titanic, raetsch-flare-solar, raetsch-splice, raetsch-image] }]
