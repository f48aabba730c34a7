# yaml-language-server: $schema=../schema.json
title: Iterations over the grid of Tables 3 to 6
description: >-
  The paper prints no iteration count. These are ours, on its grid of C and sigma2, for sets small enough to run whole.
problem: ls-svm
datasets:
  - heart
  - { name: housing, source: housing_scale, scaleOn: all, scaleTarget: [-1, 1] }
  - { name: mpg, source: mpg_scale, scaleOn: all, scaleTarget: [-1, 1] }
  - a1a
grid:
  C: { log2: { from: -1, to: 12 } }
  sigma2: { log2: { from: -5, to: 5 } }
solvers: [smo1, smo2, fgsmo, cfgsmo]
metrics: [iterations]
derived:
  iterations-saved: { relativeDifference: iterations, against: smo2 }
  total-iterations: { sum: iterations, over: sigma2 }
noise:
  against: smo2
  where: { dataset: [heart, housing], C: [32, 512], sigma2: [1, 4, 16] }
profiles:
  quick: { dataset: heart, C: [0.5, 32, 512] }
  standard: {}
assumptions:
  - basis: fitted
    text: The kernel is exp(-d^2 / (2 sigma)), so the paper's sigma is sigma2, as found for Tables 7 and 8.
  - {
      basis: assumed,
      text: "Regression targets are scaled to [-1, 1] like the inputs. The paper does not say, and its tolerance is absolute.",
    }
claims:
  - id: 5a
    text: From C = 32 on, CFGSMO needs the fewest iterations, summed over the widths.
    check: total-iterations[cfgsmo] < total-iterations
    where: { C: { from: 32 } }
  - id: 5b
    text: There first-order SMO needs the most.
    check: total-iterations[smo1] > total-iterations
    where: { C: { from: 32 } }
  - id: 5c
    text: FGSMO needs no more iterations than second-order SMO, as its larger gain is said to imply.
    check: total-iterations[fgsmo] <= total-iterations[smo2]
  - id: 5d
    text: The two are within 5% of each other.
    check: abs(total-iterations[fgsmo] / total-iterations[smo2] - 1) <= 0.05
  - id: 5e
    text: At C = 4096, CFGSMO is under the paper's break-even point of 75% of FGSMO's iterations.
    check: total-iterations[cfgsmo] < 0.75 * total-iterations[fgsmo]
    where: { C: 4096 }
figures:
  - { title: Iterations over the grid, heatmap: iterations }
  - title: Iterations saved against second-order SMO, in percent
    heatmap: iterations-saved
    where: { solver: [fgsmo, cfgsmo] }
  - { title: "Iterations against C, summed over the widths", lines: total-iterations, x: C }
