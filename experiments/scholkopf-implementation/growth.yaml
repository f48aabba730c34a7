# yaml-language-server: $schema=../schema.json
title: The textbook methods against SMO as the training set grows
problem: c-svc
datasets: [a4a]
settings: { C: 1, gamma: 0.05, timeLimit: 600 }
grid:
  trainingRows: [150, 300, 600, 1200, 2400, 4781]
solvers:
  - interior-point
  - chunking
  - { name: working-set-gap, solver: working-set, settings: { score: gap } }
  - { name: working-set-gradient, solver: working-set }
  - { name: working-set-multiplier, solver: working-set, settings: { score: multiplier } }
  - smo2
  - smo-gap
metrics: [time, iterations, kernel-evaluations, objective]
timing: { seconds: 0.05 }
derived:
  time-over-smo: { ratio: time, against: smo2 }
  kernel-growth: { exponent: kernel-evaluations, over: trainingRows, where: { trainingRows: { to: 1200 } } }
profiles:
  standard:
    - { trainingRows: { to: 1200 } }
    - { solver: [working-set-gap, working-set-gradient, smo2, smo-gap] }
published:
  paper: scholkopf-implementation
  tables:
    - { id: text, title: SMO against chunking, where: { solver: smo } }
  notes:
    - { where: { solver: smo }, verdict: quoted, reason: "the book cites it from other work, with no protocol" }
claims:
  - {
      id: B2d,
      text: At every size all methods reach one objective (to a relative 1e-6).,
      check: "abs(objective / objective[smo2] - 1) < 1e-6",
      except: [{ solver: smo-gap }],
    }
  - { id: G1, text: SMO is faster than chunking., check: "time[smo2] < time[chunking]" }
figures:
  - { title: Time against training rows, lines: time }
  - { title: Kernel evaluations against training rows, lines: kernel-evaluations }
  - { title: Iterations against training rows, lines: iterations }
