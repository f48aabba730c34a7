# yaml-language-server: $schema=../schema.json
title: Time against cache size
description: Our kernel rows are far cheaper than the authors', so a small cache costs less on our clock than in the model.
problem: c-svc
datasets: [adult8, web8]
settings: { numerics: libsvm, gammaRel: 1, gammaDigits: 6 }
grid:
  C: [1, 100, 10000]
  cacheMB: [1, 50, 100, 500, 1000, 5000, 10000]
solvers: [smo2, csmo]
metrics: [time, iterations, kernel-evaluations, work]
derived:
  rtd: { relativeDifference: time, against: smo2 }
profiles:
  standard:
    - { C: 1 }
    - { C: 100, dataset: web8, cacheMB: [1, 100, 1000] }
    - { timed: false }
assumptions:
  - {
      basis: assumed,
      text: "Features stay 0/1 and gamma has six digits, as in the thesis, whose times these follow. The paper says that it scales to [-1, 1].",
    }
published:
  paper: torres-csmo
  solvers: { smo: smo2 }
  tables:
    - { id: "2", title: "Time by cache size, classification", across: [C], where: { dataset: [adult8, web8] } }
claims:
  - id: 8a
    cost: work
    text: At C = 10000, conjugate SMO is faster on adult8 at every cache size.
    check: rtd > 0
    where: { dataset: adult8, C: 10000 }
  - id: 9
    text: A larger cache never computes more kernel entries.
    falls: kernel-evaluations
    along: cacheMB
figures:
  - { title: "Work, the model of time, against cache size", lines: work, x: cacheMB }
  - { id: 1a, title: "Time against cache size, classification", lines: time, x: cacheMB }
