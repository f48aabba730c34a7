# yaml-language-server: $schema=../schema.json
title: SMO, MNAS and conjugate SMO on eight data sets
description: >-
  The thesis's Python experiments: float64 kernel rows, rows in file order, first-index ties and an unlimited cache.
  gammaRel is gamma as a multiple of 1/d.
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
settings:
  cacheMB: 20000 # holds every row of web8
grid:
  C: [1, 10, 100]
  gammaRel: [1, 0.1]
  tol: [0.1, 0.001]
solvers: [smo2, mnas, csmo]
metrics: [iterations, objective, support-vectors, kernel-evaluations, time]
timing: { seconds: 0.05 }

derived:
  iteration-ratio-smo-mnas: { ratio: iterations, of: smo2, against: mnas }
  iteration-ratio-smo-csmo: { ratio: iterations, of: smo2, against: csmo }
  time-ratio-smo-mnas: { ratio: time, of: smo2, against: mnas }
  time-ratio-smo-csmo: { ratio: time, of: smo2, against: csmo }
  objective-rel-error: { error: objective, against: smo2 }
  support-vectors-rel-error: { error: support-vectors, against: smo2 }
  alpha-rel-error: { error: solution, against: smo2 }
  alpha-rel-error-over-n: { formula: alpha-rel-error / n }

noise:
  where: { dataset: [heart, diabetes, australian, german] }

profiles:
  quick: { dataset: heart, timed: false }
  standard:
    - { dataset: [heart, diabetes, australian, german, adult4] }
    - { timed: false }

assumptions:
  - basis: fitted
    where: { dataset: [adult4, adult8, web7, web8] }
    text: >-
      The 0/1 features of adult and web are mapped to -1/+1, and adult4 has d = 122. The thesis says that they stay
      0/1, but only this gives the objectives of its Table 6.4.
  - basis: fitted
    where: { solver: mnas }
    text: An MNAS retry counts as an iteration. The thesis does not say; this reading is nearer its counts.

published:
  paper: torres-thesis
  solvers: { smo: smo2 }
  tables:
    - { id: "6.3", title: Data sets }
    - { id: "6.4", title: Objective and support vectors of SMO, across: [tol] }
    - id: "6.5"
      title: Errors against SMO
      note: &swapped The thesis has the MNAS and CS headings the wrong way round, and divides the coefficient error by n.
    - { id: "6.6", title: Errors against SMO, note: *swapped }
    - id: "6.7"
      title: SMO against MNAS
      note: &units Our times are in seconds; the unit of the printed ones is unclear. Our kernel rows are far cheaper than the thesis's, which favours SMO's cheaper iterations.
    - { id: "6.8", title: SMO against MNAS, note: *units }
    - { id: "6.9", title: SMO against conjugate SMO, note: *units }
    - { id: "6.10", title: SMO against conjugate SMO, note: *units }
  notes:
    - where: { table: "6.3", dataset: adult4, metric: d }
      reason: feature 123 of the Adult encoding occurs in no row of this subset
    - where: { table: ["6.5", "6.6"], solver: mnas }
      reason: &program >-
        the author's program was not Algorithm 15, which on heart and diabetes at C = 1, gammaRel = 0.1 and tol 0.1
        must take SMO's 86 and 277 steps, where 91 and 284 are printed
    - where: { table: ["6.5", "6.6"] }
      reason: these errors compare two stopping points, which move with the last bit of any step
    - where: { table: ["6.7", "6.8", "6.9", "6.10"], solver: [smo, csmo], metric: iterations }
      reason: &ties an unclipped step leaves its two gradients equal, so the last bit settles a later tie and the rest of the path
    - where: { metric: iteration-ratio-smo-csmo }
      reason: *ties
    - where: { table: "6.8", dataset: australian, C: 100, gammaRel: 0.1, metric: iteration-ratio-smo-mnas }
      reason: *ties
    - where: { metric: [iterations, iteration-ratio-smo-mnas], table: ["6.7", "6.8"] }
      reason: *program

claims:
  - id: 1a
    text: At tol 0.001, MNAS and conjugate SMO reach SMO's objective to a relative 1e-6.
    check: objective-rel-error < 1e-6
    where: { tol: 0.001 }
  - id: 1b
    text: At tol 0.1 they reach it to 1.1e-3.
    check: objective-rel-error < 1.1e-3
    where: { tol: 0.1 }
  - id: 1c
    text: Their numbers of support vectors are within 4% of SMO's.
    check: support-vectors-rel-error <= 0.04
  - id: 3a
    text: At tol 0.001, conjugate SMO takes no more iterations than SMO, except on web at C = 1, gammaRel = 0.1.
    check: iterations[csmo] <= iterations[smo2]
    where: { tol: 0.001 }
    except: [{ dataset: [web7, web8], C: 1, gammaRel: 0.1 }]
  - id: 3b
    text: At tol 0.1 it takes more in at most six cells.
    check: iterations[csmo] <= iterations[smo2]
    where: { tol: 0.1 }
    allow: 6
  - id: 3c
    text: Those cells all have gammaRel = 0.1 and C of at most 10.
    check: iterations[csmo] <= iterations[smo2]
    where: { tol: 0.1 }
    except: [{ gammaRel: 0.1, C: [1, 10] }]
  - id: 4
    text: At tol 0.001 and C of 10 or more, MNAS takes fewer iterations than SMO on every set but web.
    check: iterations[mnas] < iterations[smo2]
    where: { tol: 0.001, C: { from: 10 } }
    except: [{ dataset: [web7, web8] }]

figures:
  - id: "6.5"
    title: Iterations against C at gammaRel 1 and tol 0.001
    note: The dashed lines are the counts of Tables 6.8 and 6.10.
    lines: iterations
    x: C
    where: { gammaRel: 1, tol: 0.001 }
  - id: "6.6"
    title: The objective by iteration on adult4 and web7
    note: The thesis does not say which C and gamma it draws.
    convergence: objective
    where: { dataset: [adult4, web7], gammaRel: 1, tol: 0.001 }
  - title: The objective by iteration on heart
    convergence: objective
    where: { dataset: heart, gammaRel: 1, tol: 0.001 }
