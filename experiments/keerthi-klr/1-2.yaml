# yaml-language-server: $schema=../schema.json
title: Dual SMO against L-BFGS on the primal
problem: klr
datasets:
  - { name: banana, source: raetsch-banana, partition: 1, settings: { sigma2: 0.4297 } }
  - { name: splice, source: raetsch-splice, partition: 1, settings: { sigma2: 43.8856 } }
  - { name: waveform, source: raetsch-waveform, partition: 1, settings: { sigma2: 15.2735 } }
  - { name: tree, unavailable: we know of no public copy of the land-cover data, settings: { sigma2: 2 } }
  - { name: image, source: raetsch-image, partition: 1, settings: { sigma2: 1.3776 } }
settings: { tol: 0.000002 }
grid:
  C: { log10: { from: -4, to: 4 } }
solvers: [klr-smo, { name: klr-lbfgs, settings: { timeLimit: 600 } }]
metrics: [time, iterations, kernel-rows, objective, relative-duality-gap]
timing: { seconds: 0.03 }
derived:
  time-ratio: { ratio: time, of: klr-lbfgs, against: klr-smo }
  row-ratio:
    formula: kernel-rows[klr-lbfgs] / (kernel-rows[klr-smo] + n)
    kind: ratio
    about: Kernel rows used by L-BFGS over those of SMO, its first pass included
  cheapest-c: { best: iterations, over: C, where: { solver: klr-smo, C: { to: 1000 } }, report: C }
profiles:
  standard:
    - { solver: klr-smo, C: { to: 100 } }
    - { solver: klr-lbfgs, dataset: waveform, C: { to: 1 } }
    - { solver: klr-lbfgs, dataset: banana, C: 0.001 }
    - { timed: false, solver: klr-smo, C: { to: 1000 } }
    - { timed: false, solver: klr-smo, dataset: [splice, waveform, image] }
    - { timed: false, dataset: waveform, C: 10 }
    - { timed: false, dataset: splice, C: [0.001, 0.1] }
    - { timed: false, dataset: banana, C: 0.1 }
  reference: { timed: false }
assumptions:
  - basis: assumed
    text: The paper names no partition of Rätsch's sets; ours is the first.
  - basis: assumed
    where: { solver: klr-lbfgs }
    text: L-BFGS stops at the duality gap that SMO's rule guarantees, not at SMO's primal value, and after 600 s at most.
    moves: [time, work, iterations, kernel-rows, relative-duality-gap]
    contradicts: true
published:
  paper: keerthi-klr
  metrics: { features: d, train-size: n, test-size: n-test }
  parameters: { tol: tol / 2 }
  tables:
    - { id: "1", title: Data sets }
    - { id: "2", title: Training time, across: [dataset] }
    - { id: text, title: The time limit, where: { metric: time-limit } }
  notes:
    - { where: { metric: time-limit }, verdict: input, reason: "a limit for the authors' machine; ours is 600 s" }
claims:
  - id: K3
    text: >-
      SMO on the dual trains kernel logistic regression much faster than L-BFGS on the primal (checked only as by over
      12%).
    source: prose
    section: "7"
    main: true
    cost: work
    check: time-ratio > 1.12
    cause: &unexplained >-
      Unexplained: on splice and waveform, modelled work gives far smaller ratios than the printed times.
  - id: K2a
    text: >-
      SMO for kernel logistic regression never fails to converge, for C from 0.0001 to 10000 (to a duality gap of 0.1%).
    source: prose
    section: "7"
    main: true
    check: relative-duality-gap <= 0.001
    where: { solver: klr-smo }
    cause: Unexplained.
  - id: K3a
    text: L-BFGS takes over 12 times as long as SMO.
    source: table
    section: "Table 2"
    cost: work
    check: time-ratio > 12
    cause: *unexplained
  - id: K3b
    text: From C = 0.1 on, L-BFGS takes over 100 times as long as SMO.
    source: table
    section: "Table 2"
    cost: work
    check: time-ratio > 100
    where: { C: { from: 0.1 } }
    cause: *unexplained
  - id: K3c
    text: L-BFGS requests over 12 times as many kernel rows as SMO.
    source: ours
    check: row-ratio > 12
  - id: K4a
    text: SMO takes the fewest iterations at C = 0.1, except on tree.
    source: ours
    check: abs(cheapest-c - 0.1) < 1e-9
    except: [{ dataset: tree }]
  - id: K4b
    text: SMO's iterations rise with every decade of C from 0.1 on.
    source: ours
    rises: iterations
    strictly: true
    along: C
    where: { solver: klr-smo, C: { from: 0.1 } }
figures:
  - title: Kernel rows requested against C, by SMO on the dual and L-BFGS on the primal
    main: true
    lines: kernel-rows
    x: C
