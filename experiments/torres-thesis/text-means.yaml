# yaml-language-server: $schema=../schema.json
title: The saving in iterations where a variant is faster
description: >-
  The cells are those of Tables 6.7 to 6.10. Which of them enter a mean depends on times, so all eight sets must be
  timed, and only the full profile does that.
problem: c-svc
datasets:
  - heart
  - diabetes
  - australian
  - german
  - { name: adult4, scale: [-1, 1] }
  - { name: adult8, scale: [-1, 1] }
  - { name: web7, scale: [-1, 1] }
  - { name: web8, scale: [-1, 1] }
settings: { cacheMB: 20000 }
grid:
  C: [1, 10, 100]
  gammaRel: [1, 0.1]
  tol: [0.1, 0.001]
solvers: [smo2, mnas, csmo]
metrics: [iterations, time]
timing: { seconds: 0.05 }
derived:
  alpha-rel-error: { error: solution, against: smo2 } # as in those tables, so that their results serve here
  cells-faster: { sum: "time < time[smo2]", over: &cells [dataset, C, gammaRel], kind: count }
  ratios-where-faster: { sum: "iterations[smo2] / iterations * (time < time[smo2])", over: *cells, kind: ratio }
  mean-iteration-ratio-where-faster: { formula: ratios-where-faster / cells-faster }
profiles: { standard: { dataset: heart, timed: false } }
assumptions:
  - {
      basis: fitted,
      text: "adult and web are mapped to -1/+1, and an MNAS retry is an iteration, as for those tables.",
    }
published:
  paper: torres-thesis
  tables:
    - { id: text, title: Mean iteration ratios of section 6.3.3, where: { solver: [mnas, csmo] } }
  notes:
    - {
        where: { solver: [mnas, csmo] },
        reason: the cells in which a variant is faster depend on the machine and the program,
      }
figures: []
