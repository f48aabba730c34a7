# yaml-language-server: $schema=../schema.json
title: SDCD against the cutting plane on classes
description: Every class is in the working set, so both methods solve their problem. The cutting plane's loss is 10 times as large, so the problems differ.
problem: structural
datasets:
  - { name: covertype-5000, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 5000 } }
  - { name: covertype, source: covtype, scale: [0, 1], scaleOn: all }
  - { name: sector, unavailable: the catalogue has no copy }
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
  - { basis: assumed, text: "The scaling is not printed; we scale to [0, 1]." }
  - basis: substitute
    text: At the same C a sample weighs its slacks far less than the whole set, which favours the cutting plane.
    where: { dataset: covertype-5000 }
published:
  paper: balamurugan-lse
  datasets: { covertype-5000: { dataset: covertype } }
  metrics: { train-size: n, features: d, classes: class-count, joint-features: weights }
  tables: [{ id: I, title: Sizes }]
claims:
  - id: L6a
    text: SDCD ends at least as near its optimum, in a tenth of the time.
    check: duality-gap-percent[sdcd] <= duality-gap-percent[lse-cutting-plane] and 10 * time[sdcd] <= time[lse-cutting-plane]
  - id: L6b
    text: The same in inner products, which do not depend on the machine.
    check: duality-gap-percent[sdcd] <= duality-gap-percent[lse-cutting-plane] and 10 * inner-products[sdcd] <= inner-products[lse-cutting-plane]
figures:
  - { id: 1, title: The duality gap against inner products, convergence: duality-gap-percent, x: inner-products }
