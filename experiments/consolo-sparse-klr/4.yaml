# yaml-language-server: $schema=../schema.json
title: First- against second-order selection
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
settings: { gamma: 1, floor: 0.00001, iterationCap: 10000, part: 1 }
grid:
  C: { log10: { from: -4, to: 4 } }
  lambdaRel: { linear: { from: 0, to: 1, step: 0.1111111111111111 } }
solvers: [{ name: s-klr-1ord, solver: smo1 }, { name: s-klr, solver: smo2 }]
metrics: [time, iterations]
timing: { seconds: 0 }
derived:
  mean-time: { mean: time, over: [C, lambdaRel] }
  mean-iterations: { mean: iterations, over: [C, lambdaRel] }
  time-ratio: { ratio: mean-time, of: s-klr, against: s-klr-1ord }
  time-saving: { relativeDifference: mean-time, of: s-klr, against: s-klr-1ord }
  iteration-ratio: { ratio: iterations, of: s-klr, against: s-klr-1ord }
  average-time: { mean: mean-time, over: dataset }
  average-ratio: { mean: time-ratio, over: dataset }
  average-saving: { mean: time-saving, over: dataset }
profiles:
  standard:
    - { dataset: [ionosphere, monk2, sonar, wdbc] }
    - { timed: false, dataset: [banknote, diabetes, spambase] }
  reference: { timed: false }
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
  - basis: assumed
    text: Times are those of the first fold.
    moves: [time, iterations, work]
published:
  paper: consolo-sparse-klr
  metrics: { time: mean-time }
  meanings:
    - { where: { dataset: average, metric: time }, metric: average-time }
    - { where: { dataset: average, metric: time-ratio }, metric: average-ratio }
    - { where: { dataset: average, metric: time-saving }, metric: average-saving }
  parameters: { sigma: null, maxIter: iterationCap }
  tables:
    - { id: "4", title: Mean time over the grid }
    - { id: text, title: Time saved by second-order selection, where: { metric: time-saving } }
claims:
  - id: S6a
    text: >-
      Second-order selection makes SMO for sparse kernel logistic regression faster than first-order, on every data set
      but spambase.
    source: prose
    section: "5.2"
    main: true
    cost: work
    check: time-ratio < 1
    except: [{ dataset: spambase }]
    cause: >-
      In modelled work the dearer second-order steps outweigh the iterations saved; our clock, where timed, agrees with
      the paper.
  - id: S6b
    text: Second-order selection takes fewer iterations than first-order, on average over the grid.
    source: ours
    check: mean-iterations[s-klr] < mean-iterations[s-klr-1ord]
    cause: On coil2000 and magic both run to the paper's cap of 10000 iterations at every grid point.
figures:
  - { title: Iterations of second- over first-order selection, heatmap: iteration-ratio, x: C, y: lambdaRel }
