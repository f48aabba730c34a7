# yaml-language-server: $schema=../schema.json
title: The relaxed LS-SVM against the classical one
description: The baseline lssvm, an outside program in the paper, is conjugate gradients on two systems here.
problem: ls-svm
datasets:
  - { name: breast-cancer, source: ljubljana, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: breast-w, source: wisconsin-699, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: credit-g, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: heart-c, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: heart-h, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: heart-statlog, distinct: true, oneHot: true, missing: mode-or-mean, scale: [0, 1], scaleOn: all }
  - { name: hepatitis, distinct: true, oneHot: true, missing: mode-or-mean, scale: [0, 1], scaleOn: all }
  - { name: ionosphere, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: pima, source: pima-diabetes, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: sick, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: sonar, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: vote, distinct: true, oneHot: true, missing: mode-or-mean }
  - { name: kr-vs-kp, distinct: true, oneHot: true, missing: mode-or-mean, split: { train: 0.5, repeats: 30 } }
  - { name: mushroom, distinct: true, oneHot: true, missing: mode-or-mean, split: { train: 0.5, repeats: 30 } }
split: { train: 0.785, repeats: 30 }
settings: { C: 1, gamma: 1, A: 10000, cacheMB: 200 }
solvers: [{ name: lssvm, solver: cg }, 2smo, sesqui-smo]
metrics: [accuracy, support-vectors, iterations, time]
timing: { seconds: 0 }
profiles: { standard: {} }
assumptions:
  - {
      basis: assumed,
      text: "The tolerance is 0.001, and the largest violation is taken first. The paper prints neither.",
    }
  - basis: fitted
    text: >-
      Repeated rows are dropped, every nominal value has a column, and a missing value takes the mode or the mean. Thirty
      random splits train on 78.5% of the rest, or on half of kr-vs-kp and mushroom. Only heart-statlog and hepatitis are
      scaled, to [0, 1]. All this was fitted on the printed support vectors and accuracies, and nothing was held out.
published:
  paper: joshi-relaxed-lssvm
  parameters: { folds: null }
  tables:
    - id: "1"
      title: Support vectors, accuracy and time
      where: { metric: [support-vectors, accuracy, time] }
      note: The paper states ten folds, which cannot give its values. Ours are 30 random splits.
    - { id: text, title: Quadratic fits to the times of Figure 3 }
  notes:
    - {
        where: { table: text },
        verdict: not-run,
        reason: "protocol not printed: neither the unit of size nor which of two data sets was used",
      }
    - where: { metric: support-vectors, dataset: [heart-statlog, hepatitis, ionosphere, sonar] }
      reason: >-
        unexplained. An LS-SVM keeps nearly every training point, so on the four sets whose kernel is far from the identity
        the paper either trained on fewer or left small multipliers out of its count
    - where: { metric: accuracy }
      reason: unexplained beyond the splits being ours. At gamma = 1, small changes in coding decide how near the kernel is to the identity
claims:
  - { id: 1a, cost: work, text: 2SMO is faster than the classical solver., check: "time[2smo] < time[lssvm]" }
  - id: 1b
    cost: work
    text: SesquiSMO is no slower than 2SMO, except on breast-w.
    check: time[sesqui-smo] <= time[2smo]
    except: [{ dataset: breast-w }]
  - id: 2
    cost: work
    text: On the large sets SesquiSMO is at least twice as fast as the classical solver.
    check: time[lssvm] >= 2 * time[sesqui-smo]
    where: { dataset: [sick, kr-vs-kp, mushroom] }
  - id: 4
    text: SesquiSMO has no more support vectors than 2SMO.
    check: support-vectors[sesqui-smo] <= support-vectors[2smo]
  - id: 5
    text: 2SMO is within 2 points of the classical accuracy, on all but at most four sets.
    check: abs(accuracy[2smo] - accuracy[lssvm]) <= 2
    allow: 4
