# yaml-language-server: $schema=../schema.json
title: The P-SVM with a Gaussian kernel on growing parts of Adult
problem: p-svm
datasets: [{ name: adult-raw, source: a9a }]
settings: { C: 1, epsilon: 0.4, gamma: 0.00000001 }
grid:
  trainingRows: { linear: { from: 1000, to: 10000, step: 1000 } }
solvers: [psvm-dual-block-anneal]
metrics: [time, q-rows, support-vectors]
profiles:
  standard: [{ trainingRows: 1000 }, { timed: false, trainingRows: { to: 4000 } }]
  reference: { timed: false }
assumptions:
  - basis: substitute
    text: >-
      The paper's gamma points to the 14 unscaled attributes of Adult, which are not in the catalogue. We use Platt's
      123 binary features (a9a).
  - basis: fitted
    text: >-
      The tolerance is 0.05 epsilon, which gives the printed support vectors on abalone and space. The text says 0.05.
    fittedOn:
      paper: knebel-psvm
      table: "1"
      dataset: [abalone, space]
      solver: psvm-dual-block-anneal
      metric: support-vectors
    moves: all
    contradicts: true
  - basis: assumed
    text: The block step goes to the first bound on its way and repeats, in place of the recursion of appendix B.
    moves: [q-rows, iterations, support-vectors, time]
    contradicts: true
published:
  paper: knebel-psvm
  baseline: { solver: psvm-dual-block-anneal, apart: [C, epsilon] }
  parameters: { n: trainingRows }
  tables:
    - { id: "3", title: Time and rows of Q against the training rows }
  notes:
    - {
        where: { solver: libsvm-c-svc },
        verdict: not-run,
        reason: "the C-SVC's settings and cost belong to the unscaled attributes, which are not in the catalogue",
      }
    - {
        where: { metric: q-rows },
        reason: "unexplained: the paper does not give its coding of Adult, and none of those tried fits",
      }
claims:
  - id: P7
    text: On Adult, the P-SVM computes more rows of Q as the training set grows.
    source: table
    section: "Table 3"
    rises: q-rows
    strictly: true
    along: trainingRows
    cause: Unexplained.
figures:
  - { title: Rows of Q against the training rows, lines: q-rows }
