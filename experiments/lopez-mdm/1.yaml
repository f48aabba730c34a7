# yaml-language-server: $schema=../schema.json
title: SMO against MDM with squared slacks
problem: nearest-point
datasets:
  - { name: raetsch-titanic, scale: standard, settings: { twoSigma2: 3.162, C: 0.3162 } }
  - { name: raetsch-heart, scale: standard, settings: { twoSigma2: 3162, C: 10 } }
  - { name: raetsch-diabetes, scale: standard, settings: { twoSigma2: 31.62, C: 3.162 } }
  - { name: raetsch-breast-cancer, scale: standard, settings: { twoSigma2: 316.2, C: 31.62 } }
  - { name: raetsch-thyroid, scale: standard, settings: { twoSigma2: 1, C: 1 } }
  - { name: raetsch-flare-solar, scale: standard, settings: { twoSigma2: 10, C: 0.3162 }, fallback: { partitions: 2 } }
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
      The paper cross-validates C and the width and prints neither. These 20 values were chosen on a grid of half
      decades (quarter decades for splice and german) to match its support vectors and iterations, and need not be its
      own. Nothing in Table 1 was held out.
    fittedOn: { table: "1" }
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
    - { id: "1", title: "Errors, support vectors and iterations with squared slacks" }
  notes:
    - { where: {}, reason: "unexplained: C and the width are not printed, and ours come from a coarse grid" }
    - where: { dataset: raetsch-flare-solar }
      onFallback: true
      reason: ours is a mean over 2 partitions, not 100
claims:
  - id: 1
    text: SMO needs fewer iterations than the nearest-point method MDM, with squared and with linear slacks.
    source: prose
    section: "5"
    main: true
    check: iterations[smo-l2] < iterations[mdm-npp]
  - id: 2a
    text: >-
      With squared slacks, SMO and the nearest-point method MDM reach the same test error (to 1 point) and support
      vector count (to 2%).
    source: prose
    section: "5"
    main: true
    check: >-
      abs(error-rate[smo-l2] - error-rate[mdm-npp]) <= 1 and abs(support-vectors[smo-l2] / support-vectors[mdm-npp] - 1)
      <= 0.02
figures:
  - title: MDM's iterations over SMO's with squared slacks, on ten data sets by their rows
    note: Above 1, SMO needs fewer.
    main: true
    lines: iteration-ratio
    x: n
    along: dataset
