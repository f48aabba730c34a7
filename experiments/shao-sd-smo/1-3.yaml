# yaml-language-server: $schema=../schema.json
title: Single-directional SMO against first-order SMO
description: >-
  The paper's gamma is C. sd-smo is the convergent reading of its algorithm. one-sided is the printed one, which steps
  only on positive residuals; it is here to show what that does.
problem: ls-svm
datasets:
  - { name: banana, source: raetsch-banana, partition: 1, settings: { sigma2: 1.8221 } }
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 24.5325 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9612 } }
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
profiles: { standard: {} }
assumptions:
  - { basis: substitute, text: "The paper gives no sizes, splits or scaling. We use the first partition of each set." }
  - {
      basis: assumed,
      where: { solver: sd-smo },
      text: "The stopping rule is (18). Section 4 describes another, the largest residual.",
    }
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
    - where: { solver: fo-smo }
      reason: the paper's training sets are unknown. Its counts at the smallest C need 2300 rows or more, and sets that large do not give its growth with C
    - where: { solver: sd-smo }
      reason: the printed runs look unconverged, since on banana both iterations and accuracy fall as C grows. The one-sided reading also ends sooner as C grows, but far less accurate, so what was run is unexplained
claims:
  - id: 1
    text: The algorithm as printed converges to the solution.
    check: kkt-gap[one-sided] <= 0.01
  - id: 2a
    text: Single-directional SMO needs fewer iterations than first-order SMO.
    check: iterations[sd-smo] < iterations[smo1]
  - { id: 3a, text: First-order SMO needs more iterations as C grows., rises: "iterations[smo1]", along: C }
  - id: 3b
    text: On banana, single-directional SMO needs fewer as C grows.
    falls: iterations[sd-smo]
    along: C
    where: { dataset: banana }
  - id: 4
    cost: uncached-evaluations
    text: Single-directional SMO is faster.
    check: time[sd-smo] < time[smo1]
  - id: 5
    text: The two are about as accurate (here to 5 points).
    check: abs(accuracy[sd-smo] - accuracy[smo1]) <= 5
figures:
  - { title: Iterations against C, lines: iterations, x: C }
  - { title: Accuracy against C, lines: accuracy-fraction, x: C }
