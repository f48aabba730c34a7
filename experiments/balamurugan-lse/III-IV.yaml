# yaml-language-server: $schema=../schema.json
title: SDCD against the cutting plane on OCR
description: >-
  Part k trains on fold k - 1 of the words and tests on the other nine. Both methods stop far from the optimum of the
  linear summed error, as duality-gap-percent shows. Where truncated-examples is above 0, the true gap is larger still.
problem: structural
datasets: [ocr]
split: { partitions: 10 }
grid:
  C: [0.01, 0.1, 1]
  part: { linear: { from: 1, to: 10 } }
solvers: [sdcd, { name: lse-cutting-plane, settings: { tol: 0.1 } }]
metrics: [accuracy, iterations, inner-products, duality-gap-percent, truncated-examples, time]
cost: inner-products
timing: { seconds: 0 }
derived:
  mean-accuracy: { mean: accuracy, over: part }
  lead: { formula: "accuracy[lse-cutting-plane] - accuracy[sdcd]" }
  time-ratio: { ratio: time, of: lse-cutting-plane, against: sdcd }
  work-ratio: { ratio: inner-products, of: lse-cutting-plane, against: sdcd }
profiles:
  standard:
    - { solver: sdcd, part: 1, C: [0.01, 0.1] }
    - { solver: sdcd, timed: false }
    - { C: [0.01, 0.1], timed: false }
  reference: { timed: false }
assumptions:
  - basis: fitted
    text: >-
      Partition k of OCR trains on fold k, in file order, and tests on the other nine; it is our part k + 1. The printed
      sizes fit no split. This one was kept because it gives SDCD's accuracies in Table IV of the paper on the summed
      error.
    fittedOn: { paper: balamurugan-lse, table: IV, solver: sdcd }
    moves: all
    contradicts: true
  - basis: fitted
    text: >-
      A step whose square equals the threshold counts as a change. As printed, SDCD ends after one pass on sequences at
      C = 0.01, and scores 60.97 on the first partition of OCR, where 74.43 is printed.
    where: { solver: sdcd, C: 0.01 }
    fittedOn: { paper: balamurugan-lse, table: IV, solver: sdcd, C: 0.01, partition: 0 }
    moves: all
    contradicts: true
  - basis: assumed
    text: epsilon bounds the violation per example, where Algorithm 1 has the sum over all of them.
    where: { solver: lse-cutting-plane }
    contradicts: true
  - basis: assumed
    text: The cutting plane searches for new outputs in the same passes as SDCD.
    where: { solver: lse-cutting-plane }
published:
  paper: balamurugan-lse
  baseline: lse-cutting-plane
  parameters: { partition: part - 1, epsilon: tol }
  tables:
    - { id: IV, title: Test accuracy, across: [C] }
    - { id: III, title: Training time, across: [C] }
  notes:
    - where: { metric: accuracy }
      reason: neither method reaches the optimum, so the result depends on the order of the words and on ties
claims:
  - id: L2
    text: >-
      Dual coordinate descent (SDCD) trains a structural SVM with summed errors faster than the cutting-plane method
      does.
    source: prose
    section: "Abstract"
    main: true
    check: time[sdcd] < time[lse-cutting-plane]
    cost: inner-products
    cause: Unexplained.
  - id: L2c
    text: On sequences, SDCD is an order of magnitude faster than the cutting plane (10 times or more).
    source: prose
    section: "V.B.1"
    check: time-ratio >= 10
    cost: inner-products
    cause: The paper's own Table III shows only 4.2 to 7.6 times at C = 0.01; our shortfall from C = 0.1 is unexplained.
  - id: L3a
    text: The training times of SDCD and of the cutting plane both grow with C.
    source: prose
    section: "V.B.3"
    rises: time
    strictly: true
    along: C
    cost: inner-products
    cause: Our SDCD needs fewer passes at C = 0.1 than at C = 0.01; why is unexplained.
  - id: L3c
    text: SDCD's time grows less with C than the cutting plane's.
    source: prose
    section: "V.B.3"
    rises: time-ratio
    strictly: true
    along: C
    cost: inner-products
    cause: Unexplained.
  - id: L4
    text: Test accuracy on OCR falls as C grows, for both methods (in the mean over the partitions).
    source: prose
    section: "V.B.3"
    falls: mean-accuracy
    strictly: true
    along: C
    cause: Unexplained.
  - id: L5a
    text: Dual coordinate descent (SDCD) and the cutting-plane method reach comparable test accuracy (within 1 point).
    source: prose
    section: "VI"
    main: true
    check: abs(lead) <= 1
    cause: >-
      Neither method reaches the optimum, so they end at different models; the paper's own Table IV has one gap of 1.03
      points.
  - id: L5b
    text: On OCR at C = 0.01, the cutting plane is more accurate than SDCD.
    source: table
    section: "Table IV"
    check: lead > 0
    where: { C: 0.01 }
  - id: L5c
    text: On OCR at C = 0.1, SDCD is more accurate than the cutting plane.
    source: table
    section: "Table IV"
    check: lead < 0
    where: { C: 0.1 }
    cause: Neither method reaches the optimum, so the accuracies depend on the order of the words and on ties.
  - id: optimum
    text: On OCR, SDCD and the cutting plane solve the stated problem (to a duality gap of 1%).
    source: ours
    check: duality-gap-percent <= 1
    cause: Once the most violated output is in the working set, the printed search never returns another.
figures:
  - title: Inner products that SDCD and the cutting plane need on handwritten words, against C
    lines: inner-products
    x: C
    where: { part: [1, 2] }
    main: true
  - { title: Test accuracy by partition, lines: accuracy, x: part }
