# yaml-language-server: $schema=../schema.json
title: SMO with and without cycle breaking
description: A kernel operation is one use of a kernel value, as if there were no cache.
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
metrics: [error-rate, iterations, accelerated-iterations, mean-queue-length, mean-cycle-patterns]
derived:
  kernel-operations: { formula: kernel-rows * training-rows, about: Kernel values used }
  pair-steps: { formula: iterations - accelerated-iterations, about: Iterations that did not step along a cycle }
  queue-per-pair-step:
    formula: mean-queue-length * iterations / pair-steps
    about: The queue's lengths, summed over all iterations and divided by the pair steps
  operation-ratio: { ratio: kernel-operations, of: cycle-smo, against: smo-l1 }
  worst-of-the-two:
    best: operation-ratio
    direction: highest
    over: dataset
    where: { dataset: [raetsch-banana, raetsch-image] }
    about: The largest operation-ratio among the sets that the paper says gain most
  support-apart: { error: support, against: smo-l1 }
  entries-apart: { error: entries, against: smo-l1 }
  differing-support-vectors: { formula: "support-apart[cycle-smo]" }
  mean-multiplier-difference: { formula: "entries-apart[cycle-smo] / C" }
  training-size: { formula: "training-rows[cycle-smo]" }
  patterns-in-cycles: { formula: mean-cycle-patterns * accelerated-iterations }
  model-complexity:
    formula: (1.5 * pair-steps + patterns-in-cycles) * training-rows
    about: The paper's model of the cost with a stored kernel
  model-complexity-ratio: { ratio: model-complexity, of: smo-l1, against: cycle-smo }
noise:
  orders: 8
  where: { dataset: [raetsch-titanic, raetsch-heart, raetsch-thyroid, raetsch-breast-cancer, raetsch-diabetes] }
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
    moves:
      [
        iterations,
        kernel-rows,
        accelerated-iterations,
        mean-queue-length,
        mean-cycle-patterns,
        support-apart,
        entries-apart,
      ]
    contradicts: true
  - basis: fitted
    where: { solver: cycle-smo }
    text: >-
      A cycle's step leaves a multiplier a rounding error off its bound, and any that is not 0 counts as a support
      vector. Fitted on heart and thyroid; the other sets were held out. Without this, SMO's two models have the same
      support vectors on eight of the ten sets.
    fittedOn:
      - { table: ["2", "3"], dataset: [raetsch-heart, raetsch-thyroid], metric: differing-support-vectors }
    moves:
      [
        iterations,
        kernel-rows,
        accelerated-iterations,
        mean-queue-length,
        mean-cycle-patterns,
        support-apart,
        entries-apart,
      ]
    contradicts: false
  - basis: fitted
    where: { solver: cycle-smo }
    text: >-
      Tables 5, 7 and 9 count only the pair steps of cycle-smo as its iterations. Fitted on titanic and banana; the
      other sets were held out.
    fittedOn:
      - table: ["5", "7", "9"]
        dataset: [raetsch-titanic, raetsch-banana]
        solver: [cycle-smo, ""]
        metric: [iterations, mean-queue-length, model-complexity, model-complexity-ratio]
    moves: [pair-steps]
    contradicts: true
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
  - basis: assumed
    text: "The start and the tie rule are not printed: all multipliers 0, and the lowest index."
    moves:
      [
        iterations,
        kernel-rows,
        accelerated-iterations,
        mean-queue-length,
        mean-cycle-patterns,
        support-apart,
        entries-apart,
      ]
published:
  paper: barbero-cycle
  parameters: { penalty: null, tol: tol / 2 }
  metrics:
    iterations: pair-steps
    mean-queue-length: queue-per-pair-step
    kernel-evaluations: kernel-operations
    cycle-patterns-times-accelerated-iterations: patterns-in-cycles
  tables:
    - { id: "3", title: "Test errors, and how the two models differ" }
    - id: "5"
      title: Iterations and kernel operations
      note: The printed iterations of cycle-smo leave out its steps along cycles. The brackets include them.
    - { id: "7", title: Queue and cycles of accelerated SMO }
    - { id: "9", title: The modelled cost }
  corrected:
    - { where: { table: "5", solver: cycle-smo, metric: iterations }, metric: iterations }
  notes:
    - where: { dataset: raetsch-splice, metric: cycle-patterns-times-accelerated-iterations }
      reason: each factor is within its printed spread, which exceeds its mean; the product is printed without one
    - where: { dataset: raetsch-flare-solar, metric: differing-support-vectors }
      onFallback: true
      reason: the printed figure is under one point a partition, and we have 2 partitions, not 100
    - where: { dataset: raetsch-flare-solar, table: ["5", "7", "9"] }
      onFallback: true
      reason: ours is a mean over 2 partitions, not 100, and the printed iterations vary by over half their mean
claims:
  - id: 1
    text: Cycle breaking lowers the mean number of iterations of both SMO and the nearest-point method MDM.
    source: prose
    section: "Abstract"
    main: true
    check: iterations[cycle-smo] < iterations[smo-l1]
  - id: 2
    text: >-
      Cycle breaking saves kernel operations: for SMO on every data set, and for the nearest-point method MDM on all but
      titanic.
    source: prose
    section: "4"
    main: true
    check: operation-ratio < 1
  - id: 2c
    text: Cycle breaking saves SMO 10% to 30% of its kernel operations on most sets (more than half).
    source: prose
    section: "4"
    check: 0.7 <= operation-ratio <= 0.9
    allow: 4
    cause: Unexplained.
  - id: 3b
    text: SMO saves most kernel operations by cycle breaking on banana and image.
    source: prose
    section: "4"
    check: operation-ratio > worst-of-the-two
    except: [{ dataset: [raetsch-banana, raetsch-image] }]
  - id: 5a
    text: Cycle breaking changes the support vectors in under 0.9% of the points for MDM, and under 0.5% for SMO.
    source: prose
    section: "4"
    check: differing-support-vectors < 0.5
  - id: 5c
    text: Cycle breaking changes the normalised multipliers by under 5e-4 on average, except for SMO on titanic.
    source: prose
    section: "4"
    check: mean-multiplier-difference < 5e-4
    except: [{ dataset: raetsch-titanic }]
  - id: 6
    text: The size of a cycle times the number of cycles is below the number of iterations, for MDM and for SMO.
    source: table
    section: "Tables 4 to 7"
    check: patterns-in-cycles[cycle-smo] < iterations[cycle-smo]
