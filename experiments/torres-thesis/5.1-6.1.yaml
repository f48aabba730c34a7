# yaml-language-server: $schema=../schema.json
title: The Lasso data sets
problem: lasso
datasets:
  - { name: prostate, scale: standard, scaleTarget: standard, settings: { lambda: 2.035e-3 } }
  - { name: housing, scale: standard, scaleTarget: standard, split: { train: 378 }, settings: { lambda: 8.186e-3 } }
  - { name: cpusmall, scale: standard, scaleTarget: standard, split: { train: 6143 }, settings: { lambda: 1.631e-2 } }
  - name: mnist-reg
    source: mnist
    dictionary: { perClass: 500 }
    scale: { divideBy: 255 }
    scaleTarget: { divideBy: 255 }
    settings: { lambda: 7.760e-3 }
  - { name: colon-cancer, scaleTarget: unit-norm, settings: { lambda: 6.191e-3 } }
  - { name: leukemia, source: leu, append: leu.t, scaleTarget: unit-norm, settings: { lambda: 5.294e-3 } }
  - name: breast-cancer
    source: duke
    fallback: { source: duke.tr }
    scaleTarget: unit-norm
    settings: { lambda: 3.537e-2 }
  - name: year
    unavailable: the thesis does not say which 46215 rows of YearPredictionMSD it took, and the catalogue lacks the set
  - { name: ctscan, unavailable: "the UCI set of CT slice positions is not in the catalogue" }
  - name: trajectory
    unavailable: the catalogue lacks this set of the Machine Learning Dataset Repository
  - { name: ree, unavailable: "the thesis gives no source for these weather forecasts" }
settings: { objTol: 1e-6 }
solvers: [glmnet]
metrics: [lambda-max, nonzero-weights]
derived:
  training-size: { formula: "training-rows[glmnet]" }
  lambda-over-lambda-max: { formula: "lambda / lambda-max[glmnet]", kind: ratio }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    where: { dataset: [prostate, housing, cpusmall] }
    text: >-
      Features and target are standardised, and the squared error is divided by 2n, where the thesis has no 1/n. Only
      then do the printed penalties and their ratios to the largest fit each other.
    fittedOn: { table: "5.1", dataset: [prostate, housing, cpusmall], metric: lambda-over-lambda-max }
    moves: all
    contradicts: true
  - basis: assumed
    where: { dataset: prostate }
    text: The thesis does not name its 67 rows of prostate. Ours are the usual training part.
  - basis: substitute
    where: { dataset: [housing, cpusmall] }
    text: The thesis's training rows of housing and cpusmall are not identified. Ours are a random draw of as many.
  - basis: substitute
    where: { dataset: mnist-reg }
    text: mnist-reg is our own random draw of 5000 images and a target image.
  - basis: fitted
    where: { dataset: mnist-reg }
    text: mnist-reg's pixels are divided by 255, which fits Table 5.1's largest penalty better than standardising.
    fittedOn: { table: "5.1", dataset: mnist-reg, metric: lambda-over-lambda-max }
    moves: all
    contradicts: false
  - basis: fitted
    where: { dataset: [colon-cancer, leukemia, breast-cancer] }
    text: >-
      The gene sets are as LIBSVM's collection normalised them, and their labels are scaled to unit norm, where the
      thesis has -1 and 1. This was fitted on Table 5.2's counts of coordinate descent on colon-cancer and leukemia, all
      six of which it gives exactly.
    fittedOn: { table: "5.2", dataset: [colon-cancer, leukemia], solver: glmnet, metric: iterations }
    moves: all
    contradicts: true
  - basis: substitute
    where: { dataset: breast-cancer }
    onFallback: true
    text: Only 38 of the 44 rows of the Duke breast-cancer set could be found.
published:
  paper: torres-thesis
  metrics: { n: training-size }
  tables:
    - { id: "5.1", title: Penalties and sizes of the Lasso data sets }
    - { id: "6.1", title: Sizes of the minimum-norm data sets }
  notes:
    - where: { metric: lambda-opt }
      verdict: input
      reason: found by cross-validation on folds that are not given
    - where: { dataset: cpusmall, metric: lambda-over-lambda-max }
      reason: the printed ratio is that of twice the printed penalty
    - where: { dataset: leukemia, metric: lambda-over-lambda-max }
      reason: the printed ratio fits columns of length 1 as well as such a target, which divides the largest penalty by about the root of n
    - { where: { dataset: breast-cancer }, onFallback: true, reason: "the thesis has 44 rows, and our copy 38" }
    - { where: { dataset: mnist-reg }, reason: ours is another random draw }
