# yaml-language-server: $schema=../schema.json
title: The choice lambda = C / 10 against the whole grid
description: There is no validation set here. The winner is chosen on the mean test accuracy of the five folds, so the scores are optimistic. At large C and lambda = 0, the cap of 10000 iterations can stop a fit far from its optimum.
problem: klr
datasets:
  - { name: banknote, scale: [0, 1], scaleOn: all }
  - { name: coil2000, scale: [0, 1], scaleOn: all, grid: { C: { log10: { from: -3, to: 4 } } } }
  - { name: diabetes, source: pima-diabetes, scale: [0, 1], scaleOn: all }
  - { name: ionosphere, scale: [0, 1], scaleOn: all }
  - { name: magic, source: magic04, scale: [0, 1], scaleOn: all }
  - { name: monk2, scale: [0, 1], scaleOn: all }
  - { name: ringnorm, source: ringnorm-keel, scale: [0, 1], scaleOn: all }
  - { name: sonar, scale: [0, 1], scaleOn: all }
  - { name: spambase, source: spambase-keel, scale: [0, 1], scaleOn: all }
  - { name: twonorm, source: twonorm-keel, scale: [0, 1], scaleOn: all }
  - { name: waveform, source: waveform-uci, positive: 1, scale: [0, 1], scaleOn: all }
  - { name: wdbc, scale: [0, 1], scaleOn: all }
split: { folds: 5 }
settings: { gamma: 1, floor: 0.00001, iterationCap: 10000 }
grid:
  C: { log10: { from: -4, to: 4 } }
  part: [1, 2, 3, 4, 5]
solvers:
  - { name: s-klr, solver: smo2, grid: { lambdaRel: { linear: { from: 0, to: 1, step: 0.1111111111111111 } } } }
  - { name: s-klr-lambda-choice, solver: smo2, settings: { lambdaRel: 0.1 } }
metrics: [accuracy, selected-fraction]
derived:
  mean-accuracy: { mean: accuracy, over: part }
  mean-fraction: { mean: selected-fraction, over: part }
  test-accuracy:
    { best: mean-accuracy, prefer: mean-fraction, over: [C, lambdaRel], report: mean-accuracy / 100, unit: "" }
  fraction: { best: mean-accuracy, prefer: mean-fraction, over: [C, lambdaRel], report: mean-fraction }
  test-accuracy-3:
    { best: mean-accuracy, top: 3, prefer: mean-fraction, over: [C, lambdaRel], report: mean-accuracy / 100, unit: "" }
  fraction-3: { best: mean-accuracy, top: 3, prefer: mean-fraction, over: [C, lambdaRel], report: mean-fraction }
  average-accuracy: { mean: test-accuracy, over: dataset }
  average-fraction: { mean: fraction, over: dataset }
  average-accuracy-3: { mean: test-accuracy-3, over: dataset }
  average-fraction-3: { mean: fraction-3, over: dataset }
  median-accuracy: { median: mean-accuracy, over: lambdaRel, where: { solver: s-klr } }
  plain-fraction: { mean: mean-fraction, over: lambdaRel, where: { lambdaRel: 0 } }
profiles:
  standard: { dataset: [banknote, diabetes, ionosphere, monk2, sonar, spambase, wdbc] }
  reference: {}
assumptions:
  - basis: fitted
    text: >-
      The kernel is exp(-|x-z|^2), which fits the printed fractions on five small sets. The paper states exp(-|x-z|^2 /
      2).
    fittedOn:
      - { table: C.5, solver: s-klr-lambda-choice-sparsest3, dataset: [diabetes, ionosphere, monk2, sonar, wdbc] }
      - { table: "2", solver: svm, dataset: sonar, metric: selected-fraction }
    moves: all
    contradicts: true
  - basis: fitted
    where: { dataset: monk2 }
    text: >-
      monk2 is the copy that follows the rule of MONK-3, whose larger class has the share that an empty model scores in
      Table 2.
    fittedOn: { table: "2", dataset: monk2, solver: l12-klr-sparsest3, metric: accuracy }
    moves: all
    contradicts: false
  - basis: assumed
    where: { dataset: coil2000 }
    text: "On coil2000, C = 0.0001 is left out: the floor lets no point satisfy the equality."
    contradicts: true
  - basis: substitute
    text: The paper does not give its folds; ours are seeded and stratified.
  - basis: fitted
    text: >-
      Of equally accurate models the sparsest is taken; the first in the grid would leave every model dense. Fitted on
      ionosphere, monk2 and sonar.
    fittedOn: { table: ["3", C.5], dataset: [ionosphere, monk2, sonar] }
    moves: [test-accuracy, fraction, test-accuracy-3, fraction-3]
    contradicts: false
published:
  paper: consolo-sparse-klr
  solvers: { s-klr-sparsest3: s-klr, s-klr-lambda-choice-sparsest3: s-klr-lambda-choice }
  metrics: { accuracy: test-accuracy, selected-fraction: fraction }
  meanings:
    - where: { dataset: average, solver: &sparsest [s-klr-sparsest3, s-klr-lambda-choice-sparsest3], metric: accuracy }
      metric: average-accuracy-3
    - { where: { dataset: average, solver: *sparsest }, metric: average-fraction-3 }
    - { where: { dataset: average, metric: accuracy }, metric: average-accuracy }
    - { where: { dataset: average }, metric: average-fraction }
    - { where: { solver: *sparsest, metric: accuracy }, metric: test-accuracy-3 }
    - { where: { solver: *sparsest }, metric: fraction-3 }
  parameters: { sigma: null }
  tables:
    - { id: C.5, title: Accuracy and sparsity with and without a search over lambda }
  notes:
    - where: { table: C.5 }
      reason: >-
        unexplained: the paper gives neither its folds nor its rule for grid points that tie, and none of those tried
        gives the printed values
claims:
  - id: S7a
    text: Fixing lambda = C / 10 gives about the mean accuracy of a search over lambda (within 1 point).
    source: prose
    section: "Appendix C"
    check: abs(average-accuracy[s-klr] - average-accuracy[s-klr-lambda-choice]) <= 0.01
    cause: Unexplained.
  - id: S7b
    text: Fixing lambda = C / 10 adds under 0.05 to the mean selected fraction.
    source: table
    section: "Table C.5"
    check: average-fraction[s-klr-lambda-choice] - average-fraction[s-klr] < 0.05
    cause: Ours adds 0.089 and the paper's 0.049. On twonorm our fixed lambda keeps every point, and the paper's 18.5%.
  - id: S8a
    text: At a fixed C, lambda changes the accuracy only slightly (within 1 point of its median).
    source: prose
    section: "Appendix C"
    check: abs(mean-accuracy - median-accuracy) <= 1
    where: { solver: s-klr }
    cause: >-
      The largest misses are fits at large C and lambda = 0 that the cap of 10000 iterations stops early; the others are
      unexplained.
  - id: S8b
    text: At small C (below 1), lambda hardly changes the selected fraction (by 2% at most).
    source: prose
    section: "Appendix C"
    check: abs(mean-fraction - plain-fraction) <= 0.02 * plain-fraction
    where: { solver: s-klr, C: { to: 0.1 } }
    cause: Unexplained.
  - id: S8c
    text: At larger C (above 10), a small lambda (C / 10) is enough to lower the selected fraction (by over 2%).
    source: prose
    section: "Appendix C"
    check: mean-fraction[s-klr-lambda-choice] < 0.98 * plain-fraction[s-klr]
    where: { C: { from: 100 } }
    cause: Unexplained.
figures:
  - id: C.7
    title: Accuracy and sparsity over C and lambda / C
    heatmap: [mean-accuracy, mean-fraction]
    x: C
    y: lambdaRel
    best: mean-accuracy
  - title: Share of the training points that the model keeps, by C and the sparsity term lambda / C
    main: true
    heatmap: mean-fraction
    x: C
    y: lambdaRel
    where: { solver: s-klr, dataset: [banknote, diabetes, ionosphere, monk2] }
