# yaml-language-server: $schema=../schema.json
title: Time against cache size
problem: c-svc
datasets: [adult9, web8]
settings: { numerics: libsvm, gammaRel: 1, gammaDigits: 6 }
grid:
  C: [1, 10, 100]
  cacheMB: [1, 50, 100, 500, 1000, 5000]
solvers: [smo2, csmo]
metrics: [time, iterations, kernel-evaluations, work]
derived:
  time-ratio-smo-csmo: { ratio: time, of: smo2, against: csmo }
  kernel-ratio-smo-csmo: { ratio: kernel-evaluations, of: smo2, against: csmo }
profiles:
  standard:
    - { C: [1, 10] }
    - { timed: false }
assumptions:
  - { basis: fitted, text: "gamma is rounded to six significant digits, as for Table 6.11." }
published:
  paper: torres-thesis
  solvers: { smo: smo2 }
  tables:
    - id: "6.12"
      title: Running time by cache size
      across: [dataset]
      note: Our kernel rows are far cheaper than the thesis's, so a small cache costs less on our clock, and conjugate SMO gains less from it.
claims:
  - id: 7a
    text: Iterations do not rise with the cache size.
    falls: iterations
    along: cacheMB
  - id: 7b
    text: Nor do they fall.
    rises: iterations
    along: cacheMB
  - id: 7c
    text: Kernel evaluations do not rise as the cache grows.
    falls: kernel-evaluations
    along: cacheMB
figures:
  - { title: "Work, the model of time, against cache size", lines: work, x: cacheMB }
  - { id: "6.8", title: Time against cache size, lines: time, x: cacheMB }
  - { title: Kernel evaluations against cache size, lines: kernel-evaluations, x: cacheMB }
