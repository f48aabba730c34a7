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
  - {
      basis: assumed,
      where: { dataset: [banana, waveform] },
      text: "The first partition, which the paper names only for image and splice.",
    }
  - basis: fitted
    where: { solver: smo1 }
    text: >-
      SMO breaks ties by the last index, takes the bias in its duality gap midway between the extreme gradients, and
      is charged 2n + 1 evaluations an iteration. The paper prints none of these; they were chosen to match its counts.
  - basis: fitted
    where: { solver: [cg, icg] }
    text: >-
      A product is charged one triangle of its matrix, and the two systems of cg advance together. Both were read from
      the printed counts, which are whole numbers of such products, and even numbers for cg.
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
  - id: 1
    text: The three solvers reach the same objective, to a relative 1e-6.
    check: abs(objective / objective[icg] - 1) <= 1e-6
  - id: 2a
    text: The reduced system always costs less than the two full ones.
    check: chu-evaluations[icg] < chu-evaluations[cg]
  - id: 2b
    text: It is at least twice as efficient.
    check: 2 * chu-evaluations[icg] <= chu-evaluations[cg]
  - id: 3a
    text: At C of 1000 or more it costs less than SMO, except on splice.
    check: chu-evaluations[icg] < chu-evaluations[smo1]
    where: { C: { from: 1000 } }
    except: [{ dataset: splice }]
  - id: 3b
    text: So it does at C of 0.01 or less.
    check: chu-evaluations[icg] < chu-evaluations[smo1]
    where: { C: { to: 0.01 } }
  - id: 4a
    text: SMO costs less at C = 0.1 and C = 1.
    check: chu-evaluations[smo1] < chu-evaluations[icg]
    where: { C: [0.1, 1] }
  - id: 4b
    text: On splice it stays ahead up to C = 1000.
    check: chu-evaluations[smo1] < chu-evaluations[icg]
    where: { dataset: splice, C: { from: 0.1, to: 1000 } }
  - id: 5
    text: From C = 10 on, SMO's cost on banana and image grows faster with C than that of conjugate gradients.
    rises: chu-evaluations[smo1] / chu-evaluations[icg]
    along: C
    where: { dataset: [banana, image], C: { from: 10 } }
figures:
  - { title: Kernel evaluations against C, lines: chu-evaluations, x: C }
