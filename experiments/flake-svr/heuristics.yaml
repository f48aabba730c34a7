# yaml-language-server: $schema=../schema.json
title: Each heuristic alone
description: >-
  The paper measures its three heuristics only together, and only in seconds. Kernel evaluations, which dominated those
  seconds, are the same on every machine. The heuristics save less here than in the paper because our plain SMO allows
  for the tube; see "The printed threshold and choice of partner".
problem: epsilon-svr
datasets:
  - { name: mackey-glass-d4, source: { generator: mackey-glass-x87, rows: 397, features: 4 } }
settings: { C: 10, twoSigma2: 0.25 }
grid:
  subset: [0, 100]
  cache: [0, 25, 50, 100, 200]
solvers:
  - { name: none, solver: flake-smo }
  - { name: lazy, solver: flake-smo, settings: { lazy: true } }
  - { name: best, solver: flake-smo, settings: { best: true } }
  - { name: clever, solver: flake-smo, settings: { clever: true } }
  - { name: all, solver: flake-smo-all }
metrics: [kernel-evaluations, iterations, objective, time]
timing: { seconds: 0 }
derived:
  plain-evaluations: { sum: "kernel-evaluations[none]", over: cache, where: { cache: 0 } }
  saving:
    {
      formula: plain-evaluations / kernel-evaluations,
      kind: ratio,
      about: Evaluations without cache and heuristics over these,
    }
profiles:
  quick: { solver: all, subset: 0, cache: [0, 100], timed: false }
  standard:
    - { solver: [none, all], subset: 0, cache: [0, 100] }
    - { subset: 0, timed: false }
    - { solver: [none, all], timed: false }
claims:
  - id: 2c
    text: The heuristics alone save a factor of at least 10 (in the paper, of time; here, of kernel evaluations).
    check: saving >= 10
    where: { solver: all, cache: 0, subset: 0 }
  - id: 2d
    text: A cache of 100 points alone saves a factor of at least 3.2.
    check: saving >= 3.2
    where: { solver: none, cache: 100, subset: 0 }
  - id: 2e
    text: Together they save a factor of at least 17.
    check: saving >= 17
    where: { solver: all, cache: 100, subset: 0 }
  - id: 4b
    text: On so few points, decomposition costs more.
    rises: kernel-evaluations
    along: subset
    where: { solver: [none, all], cache: [0, 100] }
figures:
  - { title: Kernel evaluations against the points in the cache, lines: kernel-evaluations, x: cache }
