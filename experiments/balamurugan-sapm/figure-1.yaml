# yaml-language-server: $schema=../schema.json
title: SAPM against an L1 ball on OCR
description: >-
  Part k trains on fold k - 1 of the words and tests on the other nine. The file groups the copies of a word, which
  slows SAPM: after 200 passes it is still far from its optimum.
problem: structural
datasets: [ocr]
split: { partitions: 10 }
settings: { C: 1, rho1: 0.7, traceGrowth: 1.5 }
grid:
  part: [1, 7]
  maxPasses: [2, 200]
solvers: [sapm, sapm-batch, { name: l1-projected-subgradient, settings: { radius: 1000 } }]
metrics: [accuracy, nonzero-weights, time]
timing: { seconds: 0 }
profiles:
  standard:
    - { maxPasses: 2, timed: false }
    - { maxPasses: 200, solver: [sapm, l1-projected-subgradient], timed: false }
    - { maxPasses: 200, solver: [sapm, l1-projected-subgradient], part: 1 }
assumptions:
  - {
      basis: assumed,
      text: The proximal weights and the tolerance are not printed; all three are 0.01. Nor are the passes.,
    }
  - basis: assumed
    text: The radius is not printed. Of 100, 300, 1000 and 3000, this one had the best test accuracy on part 1.
    where: { solver: l1-projected-subgradient }
claims:
  - id: S3b
    text: SAPM ends with fewer weights than the baseline, at an accuracy no more than 0.1 points lower.
    check: nonzero-weights[sapm] < nonzero-weights[l1-projected-subgradient] and accuracy[sapm] >= accuracy[l1-projected-subgradient] - 0.1
    where: &long { maxPasses: 200 }
  - {
      id: S4b,
      text: SAPM is faster than the baseline.,
      check: "time[sapm] < time[l1-projected-subgradient]",
      where: *long,
    }
  - id: S5
    text: In the first passes nearly all of the baseline's weights are not zero (here 80%), and SAPM's are not.
    check: nonzero-weights[l1-projected-subgradient] >= 0.8 * joint-features[sapm] and nonzero-weights[sapm] < 0.8 * joint-features[sapm]
    where: &short { maxPasses: 2 }
  - {
      id: S9,
      text: After two passes the sequential form is more accurate than the batch form.,
      check: "accuracy[sapm] > accuracy[sapm-batch]",
      where: *short,
    }
figures:
  - { id: 1a, title: Test accuracy by pass, convergence: accuracy, where: *long }
  - { id: 1b, title: Non-zero weights by pass, convergence: nonzero-weights, where: *long }
