# yaml-language-server: $schema=../schema.json
title: SDCD against the cutting plane on classes
description: Every class is in the working set, so both methods solve their problem. The cutting plane's loss is 10 times as large, so the problems differ.
problem: structural
datasets:
  - { name: covertype-5000, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 5000 } }
  - { name: covertype, source: covtype, scale: [0, 1], scaleOn: all }
  - sector
settings: { C: 0.01, traceGrowth: 1.2 }
solvers:
  - sdcd
  - { name: lse-cutting-plane, settings: { lossScale: 10, tol: 0.1 } }
metrics: [iterations, inner-products, dual-objective, duality-gap-percent, time]
timing: { seconds: 0 }
derived:
  class-count: { formula: "classes[sdcd]" }
  weights: { formula: "joint-features[sdcd]" }
profiles:
  standard: { dataset: covertype-5000, timed: false }
assumptions:
  - basis: assumed
    text: The scaling is not printed; we scale to [0, 1].
    where: { dataset: [covertype-5000, covertype] }
  - basis: assumed
    text: The scaling is not printed; we take LIBSVM's scaled file, whose rows have unit length.
    where: { dataset: sector }
  - basis: assumed
    text: epsilon bounds the violation per example, where Algorithm 1 has the sum over all of them.
    where: { solver: lse-cutting-plane }
    contradicts: true
  - basis: fitted
    text: >-
      A step whose square equals the threshold counts as a change. As printed, SDCD ends after one pass on sequences at
      C = 0.01, and scores 60.97 on the first partition of OCR, where 74.43 is printed.
    where: { solver: sdcd, C: 0.01 }
    fittedOn: { paper: balamurugan-lse, table: IV, solver: sdcd, C: 0.01, partition: 0 }
    moves: all
    contradicts: true
  - basis: substitute
    text: At the same C a sample weighs its slacks far less than the whole set, which favours the cutting plane.
    where: { dataset: covertype-5000 }
published:
  paper: balamurugan-lse
  datasets: { covertype-5000: { dataset: covertype } }
  metrics: { train-size: n, features: d, classes: class-count, joint-features: weights }
  tables: [{ id: I, title: Sizes }]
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
    where: &printed { dataset: [covertype, sector] }
    cause: Unexplained.
  - id: L6a
    text: On multi-class data, SDCD gets as near its optimum as the cutting plane does in a tenth of the time.
    source: prose
    section: "V.A"
    check: >-
      duality-gap-percent[sdcd] <= duality-gap-percent[lse-cutting-plane] and 10 * time[sdcd] <= time[lse-cutting-plane]
    where: *printed
    cause: Unexplained.
  - id: L6b
    text: >-
      On multi-class data, SDCD gets as near its optimum as the cutting plane does with a tenth of the inner products.
    source: ours
    check: >-
      duality-gap-percent[sdcd] <= duality-gap-percent[lse-cutting-plane] and 10 * inner-products[sdcd] <=
      inner-products[lse-cutting-plane]
    cause: >-
      At the same C, the sample of 5000 rows weighs its slacks far less than the whole set, which favours the cutting
      plane.
figures:
  - { id: 1, title: The duality gap against inner products, convergence: duality-gap-percent, x: inner-products }
