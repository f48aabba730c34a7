# yaml-language-server: $schema=../schema.json
title: The nearest points are the SVM's solution, rescaled
description: >-
  If the SVM's multipliers sum to rho, the nearest points have 2/rho times its weight vector. That ties the two
  objectives to each other, and with linear slacks rho is 2C/mu.
problem: nearest-point
datasets: [heart]
settings: { tol: 1e-9 }
grid:
  C: [0.1, 1, 10, 100]
solvers: [{ name: smo-l2, problem: c-svc }, mdm-npp, { name: smo-l1, problem: c-svc }, rch-mdm]
metrics: [objective, support-vectors, iterations, training-accuracy]
derived:
  rho: { formula: "2 * C / hull-bound[rch-mdm]", about: The sum of the SVM's multipliers }
profiles: { quick: {} }
claims:
  - id: 5a
    text: With squared slacks, the two optimal objectives multiply to -1 (to 1e-6).
    check: abs(objective[smo-l2] * objective[mdm-npp] + 1) < 1e-6
  - id: 5b
    text: With linear slacks, the SVM's objective follows from the distance of the reduced hulls (to a relative 1e-6).
    check: abs((objective[rch-mdm] * (rho / 2) ^ 2 - rho) / objective[smo-l1] - 1) < 1e-6
  - id: 5c
    text: MDM and the matching SMO have as many support vectors.
    check: support-vectors[smo-l2] == support-vectors[mdm-npp] and support-vectors[smo-l1] == support-vectors[rch-mdm]
  - id: 5d
    text: With the bias taken from the free support vectors, they classify as many rows correctly.
    check: >-
      training-accuracy[smo-l2] == training-accuracy[mdm-npp] and training-accuracy[smo-l1] == training-accuracy[rch-mdm]
figures:
  - { title: Iterations against C, lines: iterations, x: C }
