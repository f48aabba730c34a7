# yaml-language-server: $schema=../schema.json
title: Two conjugate gradient schemes and SMO on four small sets
description: >-
  All three solvers stop at a relative duality gap of 1e-6. The paper's objective is the maximised dual, and its
  kernel evaluations are the metric chu-evaluations. The printed figures of banana are compared in the next experiment.
problem: ls-svm
datasets:
  - { name: banana, source: raetsch-banana, partition: 1, settings: { sigma2: 1.8221 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 24.5325 } }
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 2.7183 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 29.9641 } }
settings: { stop: duality-gap, tol: 0.000001, ties: last }
grid:
  C: { log10: { from: -4, to: 4 } }
solvers: [cg, icg, smo1]
metrics: [chu-evaluations, iterations, objective, time]
cost: chu-evaluations
timing: { seconds: 0.03 }
derived:
  dual-value: { formula: -objective }
profiles:
  standard:
    - { dataset: [waveform, splice] }
    - { dataset: image, C: { to: 100 } }
    - { timed: false }
assumptions:
  - basis: assumed
    where: { dataset: [banana, waveform] }
    text: The first partition, which the paper names only for image and splice.
  - basis: fitted
    where: { solver: smo1 }
    text: >-
      SMO breaks ties by the last index, takes the bias in its duality gap midway between the extreme gradients, and is
      charged 2n + 1 evaluations an iteration. The paper prints none of these; they were chosen to match its counts.
    fittedOn: { solver: smo1, metric: kernel-evaluations }
    moves: [chu-evaluations, iterations, time]
    contradicts: false
  - basis: fitted
    where: { solver: [cg, icg] }
    text: >-
      A product is charged one triangle of its matrix, and the two systems of cg advance together. Both were read from
      the printed counts, which are whole numbers of such products, and even numbers for cg.
    fittedOn: { solver: [cg, icg], metric: kernel-evaluations }
    moves: [chu-evaluations, iterations, time]
    contradicts: false
published:
  paper: chu-lssvm-cg
  baseline: smo1
  metrics: { kernel-evaluations: chu-evaluations, objective: dual-value }
  tables:
    - { id: "1", title: "Cost and objective by C", where: { dataset: [waveform, image, splice] } }
  notes:
    - where: { metric: kernel-evaluations, solver: [cg, icg] }
      reason: the number of conjugate gradient steps depends on rounding
claims:
  - id: 2b
    text: >-
      Training an LS-SVM by conjugate gradients on one reduced system is at least twice as efficient as on the usual two
      systems.
    source: prose
    section: "4"
    main: true
    check: 2 * chu-evaluations[icg] <= chu-evaluations[cg]
    cause: >-
      The paper's own Table 1 shows the same: the saving is mostly a little under half, and far less at the smallest C.
  - id: 2a
    text: The reduced system always takes fewer kernel evaluations than the two full ones.
    source: table
    section: "Table 1"
    check: chu-evaluations[icg] < chu-evaluations[cg]
  - id: 3a
    text: On small and medium sets, conjugate gradients on the reduced system are more efficient than SMO.
    source: prose
    section: "3"
    check: chu-evaluations[icg] < chu-evaluations[smo1]
    cause: "The paper's own Table 1 shows the same: SMO costs less at C = 0.1 and 1 on all four sets."
  - id: 5
    text: From C = 10 on, SMO's cost on banana and image grows faster with C than that of conjugate gradients.
    source: table
    section: "Table 1"
    rises: chu-evaluations[smo1] / chu-evaluations[icg]
    strictly: true
    along: C
    where: { dataset: [banana, image], C: { from: 10 } }
figures:
  - title: Kernel evaluations against C, for two systems (cg), the reduced one (icg) and SMO
    main: true
    lines: chu-evaluations
    x: C
