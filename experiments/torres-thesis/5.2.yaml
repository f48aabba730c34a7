# yaml-language-server: $schema=../schema.json
title: The Lasso by coordinate descent and by SMO
description: Each solver runs until its objective is within 1e-6 of the optimum. lambdaFactor multiplies Table 5.1's penalty.
problem: lasso
datasets:
  - { name: prostate, scale: standard, scaleTarget: standard, settings: { lambda: 2.035e-3 } }
  - { name: housing, scale: standard, scaleTarget: standard, split: { train: 378 }, settings: { lambda: 8.186e-3 } }
  - { name: cpusmall, scale: standard, scaleTarget: standard, split: { train: 6143 }, settings: { lambdaRel: 0.048 } }
  - name: mnist-reg
    source: mnist
    dictionary: { perClass: 500 }
    scale: { divideBy: 255 }
    scaleTarget: { divideBy: 255 }
    settings: { lambda: 7.760e-3 }
  - { name: colon-cancer, scaleTarget: unit-norm, settings: { lambda: 6.191e-3 } }
  - { name: leukemia, source: leu, append: leu.t, scaleTarget: unit-norm, settings: { lambdaRel: 0.2485 } }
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
grid:
  lambdaFactor: [0.5, 1, 2]
solvers: [glmnet, nu-svm, k-svm]
metrics: [iterations, kernel-evaluations, nonzero-weights, time]
timing: { seconds: 0.05 }
derived:
  sparsity: { formula: "nonzero-weights[glmnet]" }
  dot-product-ratio: { ratio: kernel-evaluations, of: nu-svm, against: k-svm }
profiles:
  standard:
    - { dataset: [prostate, housing, cpusmall, colon-cancer] }
    - { lambdaFactor: 1 }
    - { timed: false }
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
  - basis: fitted
    where: { dataset: leukemia }
    text: >-
      leukemia's penalty is half of Table 5.1's ratio to the largest. This was fitted on its sparsities and on those
      counts.
    fittedOn:
      - { table: "5.2", dataset: leukemia, metric: nonzero-weights }
      - { table: "5.2", dataset: leukemia, solver: glmnet, metric: iterations }
    moves: all
    contradicts: true
  - basis: substitute
    where: { dataset: breast-cancer }
    onFallback: true
    text: Only 38 of the 44 rows of the Duke breast-cancer set could be found.
  - basis: fitted
    where: { dataset: cpusmall }
    text: >-
      For cpusmall, Table 5.1's ratio to the largest penalty is that of twice its printed penalty. The ratio is used,
      because the counts of Tables 5.2 and 6.2 follow it.
    fittedOn:
      - { table: "5.2", dataset: cpusmall, metric: [iterations, nonzero-weights] }
      - { table: "6.2", dataset: cpusmall, metric: [median-iterations, iteration-ratio-mdm-cmdm] }
    moves: all
    contradicts: true
published:
  paper: torres-thesis
  metrics: { nonzero-weights: sparsity }
  tables:
    - id: "5.2"
      title: Sparsity, iterations and times
      note: On the small sets, our SMO solvers spend most of their time setting up the kernel.
  notes:
    - where: { dataset: prostate }
      reason: "unexplained: the thesis does not name its 67 rows; ours are the usual training part, and a search found no better"
    - { where: { dataset: [housing, cpusmall, mnist-reg] }, reason: our rows are not the thesis's }
    - { where: { dataset: breast-cancer }, onFallback: true, reason: "the thesis has 44 rows, and our copy 38" }
    - where: { dataset: [colon-cancer, leukemia], metric: iterations }
      reason: the count depends on the radius, which is not printed; on colon-cancer, 0.2% less penalty turns 498 steps into 412
    - where: { dataset: [colon-cancer, leukemia], metric: nonzero-weights }
      reason: ours are counted where coordinate descent stops, short of the optimum; the thesis does not say which solution it counts
claims:
  - id: 11b
    source: table
    section: "Table 5.2"
    text: K-SVM solves the Lasso in fewer iterations than coordinate descent.
    check: iterations[k-svm] < iterations[glmnet]
  - id: 12b
    source: prose
    section: "5.5"
    main: true
    text: >-
      SMO with a tailored kernel cache (K-SVM) solves the Lasso faster than coordinate descent, on all data sets but
      one.
    cost: work
    check: time[k-svm] < time[glmnet]
    except: [{ dataset: trajectory }]
    cause: >-
      Wherever the model of time has K-SVM behind, ours takes more steps than are printed, on rows or with a radius that
      the thesis does not give.
  - id: 12c
    source: prose
    section: "5.4.3"
    text: K-SVM is slower than the plain nu-SVM on the three gene sets.
    check: time[k-svm] > time[nu-svm]
    where: { dataset: [colon-cancer, leukemia, breast-cancer] }
  - id: 12d
    source: prose
    section: "5.4.3"
    text: On the regression sets, K-SVM is about 2 to 4 times as fast as the plain nu-SVM (within 12% of that range).
    cost: work
    check: 2 * 0.88 <= time[nu-svm] / time[k-svm] <= 4 * 1.12
    where: { dataset: [prostate, housing, cpusmall, mnist-reg, year, ctscan, trajectory, ree] }
figures:
  - id: "5.2"
    title: The objective over time on the gene sets
    convergence: objective
    x: time
    where: { lambdaFactor: 1, dataset: [colon-cancer, leukemia, breast-cancer] }
  - id: "5.3"
    title: The objective over time on the regression sets
    note: The thesis also draws year, ctscan, trajectory and ree, which are unavailable.
    convergence: objective
    x: time
    where: { lambdaFactor: 1, dataset: [prostate, housing, cpusmall, mnist-reg] }
