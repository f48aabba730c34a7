# yaml-language-server: $schema=../schema.json
title: The dyadic P-SVM on growing parts of Adult
problem: p-svm
datasets: [{ name: adult-raw, source: a9a, append: a9a.t }]
settings: { C: 1000, epsilon: 1, dyadic: true }
grid:
  trainingRows: [10000, 20000, 30000, 40000]
solvers: [psvm-dual-block-anneal]
metrics: [time, q-rows, iterations]
derived:
  growth: { exponent: time, over: trainingRows, kind: time, unit: "" }
profiles: { standard: {} }
assumptions:
  - basis: substitute
    text: The paper's gamma points to the 14 unscaled attributes of Adult, which are not in the catalogue. We use Platt's 123 binary features (a9a, then its test file).
  - {
      basis: fitted,
      text: "The tolerance is 0.05 epsilon, which gives the printed support vectors. The text says 0.05.",
    }
published:
  paper: knebel-psvm
  baseline: { solver: psvm-dual-block-anneal, apart: [C, epsilon] }
  parameters: { n: trainingRows }
  tables:
    - { id: "4", title: Time against the training rows }
    - { id: text, title: Speed-up over the C-SVC, where: { metric: time-ratio } }
  notes:
    - {
        where: { solver: [libsvm-c-svc, ""] },
        verdict: not-run,
        reason: "the C-SVC's settings and cost belong to the unscaled attributes, which are not in the catalogue",
      }
claims:
  - {
      id: P8a,
      text: The time grows about linearly with the rows (an exponent from 0.5 to 1.5).,
      check: abs(growth - 1) <= 0.5,
    }
figures: []
