# yaml-language-server: $schema=../schema.json
title: Single-directional SMO against first-order SMO
description: >-
  The paper's gamma is C. sd-smo is the convergent reading of its algorithm. one-sided is the printed one, which steps
  only on positive residuals; it is here to show what that does.
problem: ls-svm
datasets:
  - { name: banana, source: raetsch-banana, distinct: true, settings: { sigma2: 1.8221 } }
  - { name: image, source: raetsch-image, distinct: true, settings: { sigma2: 2.7183 } }
  - { name: waveform, source: raetsch-waveform, distinct: true, settings: { sigma2: 24.5325 } }
  - { name: splice, source: raetsch-splice, distinct: true, split: { folds: 5 }, settings: { sigma2: 29.9612 } }
split: { folds: 2 }
grid:
  C: { log2: { from: -4, to: 4 } }
solvers:
  - smo1
  - { name: sd-smo, settings: { stop: rms } }
  - { name: one-sided, solver: sd-smo, settings: { oneSided: true } }
metrics: [iterations, uncached-evaluations, accuracy, kkt-gap, time]
cost: uncached-evaluations # the paper's program has no cache
timing: { seconds: 0.02 }
derived:
  accuracy-fraction: { formula: accuracy / 100, unit: "" }
  growth-with-c: { exponent: "iterations[sd-smo]", over: C }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      The paper gives no sizes, splits or scaling. All 18 accuracies on image are multiples of 1/2086, its number of
      distinct rows, so each of those is tested once. We take the distinct rows of each set in two folds, and of splice
      in five. That was fitted on the accuracies of first-order SMO, and nothing was held out.
    fittedOn:
      - { table: ["2", "3"], solver: fo-smo, metric: accuracy }
      - { table: "2", dataset: image, metric: accuracy }
    moves: all
    contradicts: false
  - basis: assumed
    where: { solver: sd-smo }
    text: sd-smo steps on residuals of either sign. The printed algorithm keeps to one sign, and does not converge.
    contradicts: true
  - basis: assumed
    where: { solver: sd-smo }
    text: The stopping rule is (18). Section 4 describes another, the largest residual.
    moves: [iterations, uncached-evaluations, kkt-gap, time]
    contradicts: true
published:
  paper: shao-sd-smo
  solvers: { fo-smo: smo1 }
  metrics: { accuracy: accuracy-fraction }
  parameters: { gamma: C }
  tables:
    - { id: "1", title: Iterations }
    - { id: "2", title: Time and accuracy on banana and image }
    - { id: "3", title: Time and accuracy on waveform and splice }
    - { id: text, title: A time of Table 2 with one more digit }
  notes:
    - where: { solver: fo-smo, metric: iterations }
      reason: >-
        unexplained. The printed counts grow from the smallest C on, where ours stay level, and on three sets they all
        but stop growing at C = 2. A sum over the folds, single-variable steps, an inexact step and a kernel without its
        2 do not give that
    - where: { solver: sd-smo, metric: iterations }
      reason: >-
        unexplained. The printed counts fall as C grows, where those of a convergent method rise. Steps that only ever
        raise y alpha come within 22% up to C = 1/2 on waveform and splice, which were held out, but rise beyond it too
    - { where: { solver: fo-smo, metric: accuracy }, reason: "the folds are ours, not the paper's" }
    - where: { solver: sd-smo, metric: accuracy }
      reason: >-
        the printed runs did not meet the paper's own stopping rule. On such folds, any solution that meets it is 6 to 28
        points more accurate than printed on banana at C = 4, 8 and 16, waveform at 1/16, and splice at 1/16 and 1/8
claims:
  - id: 4
    text: Single-directional SMO trains an LS-SVM faster than first- and second-order SMO.
    source: prose
    section: "5"
    main: true
    cost: uncached-evaluations
    check: time[sd-smo] < time[smo1]
    cause: Unexplained; we run a convergent reading of the algorithm, whose iterations are far above the printed ones.
  - id: 5
    text: Single-directional SMO is about as accurate as first- and second-order SMO (within 1 point).
    source: prose
    section: "Abstract"
    main: true
    check: abs(accuracy[sd-smo] - accuracy[smo1]) <= 1
    cause: >-
      Single-directional SMO fits a model without a bias, and the paper's own Tables 2 and 3 show gaps of up to 28
      points.
  - id: 2a
    text: Single-directional SMO trains an LS-SVM in fewer iterations than first- and second-order SMO.
    source: prose
    section: "5"
    main: true
    check: iterations[sd-smo] < iterations[smo1]
    cause: Unexplained, though some printed runs cannot have met the paper's own stopping rule.
  - id: 1
    text: Single-directional SMO, as printed, converges to the optimum (to ten times the tolerance).
    source: prose
    section: "3"
    check: kkt-gap[one-sided] <= 0.01
    cause: >-
      The algorithm needs residuals that all keep one sign, but the paper gives no such start and an exact step changes
      signs.
  - id: 3a
    text: First-order SMO needs more iterations as C grows.
    source: prose
    section: "4.1"
    rises: iterations[smo1]
    strictly: true
    along: C
    cause: Unexplained.
  - id: 3b
    text: On banana and waveform, single-directional SMO needs no more iterations as C grows (by a log-log fit).
    source: prose
    section: "4.1"
    check: growth-with-c <= 0
    where: { dataset: [banana, waveform] }
    cause: >-
      A convergent method's iterations rise with C, and the printed runs on banana from C = 4 on cannot have met the
      stopping rule.
figures:
  - title: Iterations of single-directional (sd-smo) and first-order SMO (smo1) against C
    main: true
    lines: iterations
    x: C
    where: { solver: [smo1, sd-smo] }
  - { title: Accuracy against C, lines: accuracy-fraction, x: C }
