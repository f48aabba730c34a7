# yaml-language-server: $schema=../schema.json
title: Growth of SMO's cost on Adult
problem: klr
datasets: [a1a, a2a, a3a, a4a, a5a, a6a, a7a, a8a]
settings: { tol: 0.000002, cacheMB: 0 }
solvers:
  - { name: linear, solver: klr-smo, settings: { kernel: linear, C: 0.05 } }
  - { name: gaussian, solver: klr-smo, settings: { sigma2: 10, C: 1 } }
metrics: [kernel-evaluations, iterations]
derived:
  growth: { exponent: kernel-evaluations, over: dataset, where: &six { dataset: [a1a, a2a, a3a, a4a, a5a, a6a] } }
  whole-growth: { exponent: time, over: dataset }
  linear-growth: { formula: "growth[linear]" }
  gaussian-growth: { formula: "growth[gaussian]" }
profiles: { standard: *six, reference: {} }
assumptions:
  - {
      basis: substitute,
      text: "The paper fits its exponent to times. We fit kernel evaluations, with no cache, on the first six of its eight sizes.",
    }
published:
  paper: keerthi-klr
  meanings:
    - { where: { C: 0.05 }, metric: linear-growth }
    - { where: { C: 1 }, metric: gaussian-growth }
  tables:
    - { id: text, title: Scaling exponent, where: { metric: scaling-exponent } }
claims:
  - id: K7a
    text: On Adult up to 11220 rows, SMO's kernel evaluations grow as the rows to the power 2.2 (within 0.2).
    source: ours
    check: abs(growth - 2.2) <= 0.2
  - id: K7b
    text: Over eight sizes of Adult, SMO's time grows about as the rows to the power 2.2 (the exponent within 12%).
    source: prose
    section: "6"
    cost: kernel-evaluations
    check: abs(whole-growth / 2.2 - 1) <= 0.12
    cause: Unexplained.
figures:
  - { title: Kernel evaluations against training rows, lines: kernel-evaluations, x: n, along: dataset }
