# yaml-language-server: $schema=../schema.json
title: The relaxed LS-SVM against the classical one
description: The baseline lssvm, an outside program in the paper, is conjugate gradients on two systems here.
problem: ls-svm
datasets:
  - { name: breast-cancer, source: ljubljana }
  - { name: breast-w, source: wisconsin-699 }
  - credit-g
  - heart-c
  - heart-h
  - heart-statlog
  - hepatitis
  - ionosphere
  - { name: pima, source: pima-diabetes }
  - sick
  - sonar
  - vote
  - { name: kr-vs-kp, rows: 1598 }
  - { name: mushroom, rows: 4062 }
split: { folds: 10 }
settings: { C: 1, gamma: 1, A: 10000, cacheMB: 200 }
solvers: [{ name: lssvm, solver: cg }, 2smo, sesqui-smo]
metrics: [accuracy, support-vectors, iterations, time]
timing: { seconds: 0 }
profiles: { standard: {} }
assumptions:
  - basis: assumed
    text: >-
      Inputs are not scaled, missing values take the mean, and a nominal input is one-hot unless it has only two values.
      The tolerance is 0.001, and the largest violation is taken first. The paper prints none of these.
  - {
      basis: substitute,
      text: "The folds are ours, seeded and stratified. Half of kr-vs-kp and of mushroom is the first half.",
    }
published:
  paper: joshi-relaxed-lssvm
  tables:
    - { id: "1", title: "Support vectors, accuracy and time" }
    - { id: text, title: Quadratic fits to the times of Figure 3 }
  notes:
    - {
        where: { table: text },
        verdict: not-run,
        reason: "protocol not printed: neither the unit of size nor which of two data sets was used",
      }
    - where: { metric: support-vectors }
      reason: >-
        an LS-SVM keeps nearly every training point, which is 90% of a set in ten folds. The printed counts are at most
        80% of a set, and 99% of the halves of kr-vs-kp and mushroom, so the paper seems to have split its data otherwise
    - {
        where: { metric: accuracy },
        reason: "the paper does not print its coding, scaling or folds, and at gamma = 1 they decide how near the kernel is to the identity",
      }
    - {
        where: { metric: d },
        reason: "the paper counts one column more even on numeric sets, and codes the nominal inputs of some sets more widely than we do",
      }
    - { where: { metric: n }, reason: the paper has one row fewer }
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
