# yaml-language-server: $schema=../schema.json
title: The time of SMO with and without cycle breaking
problem: c-svc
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
settings: { tol: 2e-6 }
solvers:
  - { name: smo-l1, solver: cycle-smo, settings: { queueSize: 0 } } # plain first-order SMO
  - { name: cycle-smo, settings: { keepResidue: true } }
metrics: [time, iterations]
cost: model-complexity
derived:
  time-ratio: { ratio: time, of: smo-l1, against: cycle-smo }
  patterns-in-cycles: { formula: mean-cycle-patterns * accelerated-iterations }
  model-complexity:
    formula: (1.5 * iterations + patterns-in-cycles) * training-rows
    about: The paper's model of the cost with a stored kernel
  model-complexity-ratio: { ratio: model-complexity, of: smo-l1, against: cycle-smo }
profiles:
  standard: { dataset: [raetsch-titanic, raetsch-heart, raetsch-diabetes, raetsch-breast-cancer, raetsch-thyroid] }
  reference: { timed: false }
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
    moves: [time, iterations, accelerated-iterations, mean-cycle-patterns]
    contradicts: true
  - basis: fitted
    where: { solver: cycle-smo }
    text: >-
      A cycle's step leaves a multiplier a rounding error off its bound, and any that is not 0 counts as a support
      vector. Fitted on heart and thyroid; the other sets were held out. Without this, SMO's two models have the same
      support vectors on eight of the ten sets.
    fittedOn:
      - { table: ["2", "3"], dataset: [raetsch-heart, raetsch-thyroid], metric: differing-support-vectors }
    moves: [time, iterations, accelerated-iterations, mean-cycle-patterns]
    contradicts: false
  - basis: substitute
    text: The paper stores the whole kernel before it starts the clock. Here a row is computed once, when first needed.
    moves: [time]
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
  paper: barbero-cycle
  parameters: { penalty: null, tol: tol / 2, cache: null }
  tables:
    - id: "8"
      title: Training times
      note: The printed times are headed seconds, but their size suggests milliseconds. Ours are in seconds.
claims:
  - id: 7a
    text: With the kernel matrix stored, cycle breaking makes SMO faster on all data sets but titanic and splice.
    source: prose
    section: "4"
    main: true
    cost: model-complexity
    check: time-ratio > 1
    except: [{ dataset: [raetsch-titanic, raetsch-splice] }]
    cause: Unexplained.
  - id: 7b
    text: The paper's model of the cost agrees with the measured speed-up of SMO (within 12%), except on image.
    source: prose
    section: "4"
    check: abs(model-complexity-ratio / time-ratio - 1) <= 0.12
    except: [{ dataset: raetsch-image }]
    cause: Unexplained.
