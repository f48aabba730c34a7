# yaml-language-server: $schema=../schema.json
title: SMO and conjugate SMO inside LIBSVM
problem: c-svc
datasets: [adult9, web8]
settings: { numerics: libsvm, gammaRel: 1, gammaDigits: 6 }
grid:
  C: [1, 10, 100]
solvers: [smo2, csmo]
metrics: [iterations, objective, support-vectors, kernel-evaluations]
derived:
  iteration-ratio-smo-csmo: { ratio: iterations, of: smo2, against: csmo }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: >-
      gamma is rounded to six significant digits. This was found on the thesis's counts for web8 at C = 1, and tried on
      two more settings; all of these are set aside.
    fittedOn:
      - { table: ["6.11", C.2], dataset: web8, C: 1, gammaRel: [0.1, 1], metric: iterations }
      - { table: ["6.11", C.2], dataset: web8, C: 100, gammaRel: 1, metric: iterations }
      - { table: C.1, C: 1, gammaRel: 1, metric: iterations }
    moves: [iterations, kernel-evaluations, support-vectors]
    contradicts: false
published:
  paper: torres-thesis
  solvers: { smo: smo2 }
  tables:
    - { id: "6.11", title: "Iterations, objective and support vectors" }
  notes:
    - where: { solver: csmo, metric: objective }
      reason: the thesis prints the running objective, which drifts with CSMO's float32 differences, and ours is recomputed
    - where: { solver: csmo, metric: support-vectors }
      reason: the iterations are exact, so the author's program probably counts multipliers that rounding left just above 0
claims:
  - id: 6b
    source: table
    section: "Table 6.11"
    text: On adult9 and web8, conjugate SMO's saving in iterations grows with C.
    rises: iteration-ratio-smo-csmo
    strictly: true
    along: C
  - id: 6c
    source: prose
    section: "6.3.4"
    text: On adult9 and web8, conjugate SMO always takes fewer iterations than SMO.
    check: iterations[csmo] < iterations[smo2]
figures: []
