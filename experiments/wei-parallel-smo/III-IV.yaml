# yaml-language-server: $schema=../schema.json
title: IPSMO-1 and IPSMO-2 with p/2 partners per way
description: >-
  The p ways define the iterates and run in turn on one thread. Our times are therefore the work of all ways together,
  with cached kernel rows; the paper's are wall times on parallel threads without a cache. Ours show no speed-up
  from parallelism, so the printed ratios are modelled by iterations.
problem: c-svc
datasets:
  - { name: a1a, settings: { C: 128, gamma: 0.001953125 } }
  - { name: a4a, settings: { C: 8, gamma: 0.0078125 } }
  - { name: australian, source: australian-raw, settings: { C: 2048, gamma: 0.000030517578125 } }
  - { name: breast-cancer, source: wisconsin-raw, settings: { C: 2, gamma: 0.0078125 } }
  - { name: diabetes, source: diabetes-raw, settings: { C: 8, gamma: 0.000030517578125 } }
  - { name: fourclass, settings: { C: 0.5, gamma: 0.0078125 } }
  - { name: german-numer, source: german.numer, settings: { C: 32768, gamma: 0.000030517578125 } }
  - { name: heart, source: heart-raw, settings: { C: 512, gamma: 0.000030517578125 } }
  - { name: letter, source: letter.scale, split: { pairs: true }, settings: { C: 32, gamma: 2 } }
  - { name: mushrooms, settings: { C: 8, gamma: 0.0078125 } }
  - { name: splice, source: splice-libsvm, settings: { C: 8, gamma: 0.0078125 } }
  - { name: svmguide1, settings: { C: 32768, gamma: 0.000030517578125 } }
  - { name: w1a, settings: { C: 2048, gamma: 0.00048828125 } }
  - { name: w4a, settings: { C: 8, gamma: 0.03125 } }
settings: { numerics: libsvm }
grid:
  p: { log2: { from: 1, to: 7 } }
solvers:
  - smo2
  - { name: ipsmo-1, settings: { idleWithinTol: true } }
  - { name: ipsmo-2, settings: { idleWithinTol: true, serveOnce: in-any-role } }
metrics: [iterations, pair-steps, objective, time]
cost: iterations # the ways run side by side, so a round takes as long as one serial step
timing: { seconds: 0.02 }
derived:
  total-iterations: { formula: iterations * parts, about: "Iterations, summed over the pairs of classes" }
  total-time: { formula: time * parts, about: "Time on one thread, summed over the pairs of classes" }
  best-p: { best: "iterations[ipsmo-1]", over: p, report: p }
  best-p-ipsmo-2: { best: "iterations[ipsmo-2]", over: p, report: p }
profiles:
  standard:
    - { dataset: fourclass }
    - { dataset: [a1a, a4a, breast-cancer, diabetes, heart, splice, w1a, w4a], timed: false }
    - { dataset: [australian, mushrooms], p: { to: 16 }, timed: false }
    - { dataset: [australian, mushrooms], solver: ipsmo-2, timed: false }
    - { dataset: [german-numer, letter], p: { to: 8 }, timed: false }
  reference: { timed: false }
assumptions:
  - basis: fitted
    text: C and gamma are not printed. These are the points of LIBSVM's usual grid that give the printed serial counts.
    fittedOn: { table: II, solver: smo-second-order, metric: iterations }
    moves: all
    contradicts: false
  - basis: fitted
    text: >-
      The files are unscaled except letter, whose count is the sum over its 325 pairs of classes. This too was fitted on
      the serial counts.
    fittedOn: { table: II, solver: smo-second-order, metric: iterations }
    moves: all
    contradicts: false
  - basis: fitted
    text: Tolerance, ties, row order and rounding are LIBSVM's, which the serial counts need to be exact.
    fittedOn: { table: II, solver: smo-second-order, metric: iterations }
    moves: [iterations, pair-steps, time]
    contradicts: false
  - basis: fitted
    where: { solver: [ipsmo-1, ipsmo-2] }
    text: >-
      A way idles while its own gap is below the tolerance. This was fitted on 16 of PSMO's 36 counts in Table II, and
      gives all 36 exactly. Which 16 is not recorded, so all are set aside but w4a's four, which were held out.
    fittedOn:
      table: II
      solver: psmo
      metric: iterations
      dataset:
        [
          a1a,
          a4a,
          australian,
          breast-cancer,
          diabetes,
          fourclass,
          german-numer,
          heart,
          letter,
          mushrooms,
          splice,
          svmguide1,
          w1a,
        ]
    moves: [iterations, pair-steps, time]
    contradicts: false
  - basis: assumed
    where: { solver: ipsmo-1 }
    text: The single pair that IPSMO-1 may move alone is the first way's, which serial SMO would take.
    moves: [iterations, pair-steps, time]
  - basis: fitted
    where: { solver: ipsmo-2 }
    text: >-
      A variable serves only once per iteration, as a leader or as a partner. This was fitted on breast-cancer at p = 2
      in Table IV, and on three counts of Table V at q = 1. Which three is not recorded, so all at q = 1 are set aside.
    fittedOn:
      - { table: IV, dataset: breast-cancer, p: 2, metric: iterations }
      - { table: V, q: 1, metric: iterations }
    moves: [iterations, pair-steps, time]
    contradicts: false
published:
  paper: wei-parallel-smo
  baseline: { solver: smo-second-order, table: II }
  solvers: { smo-second-order: smo2 }
  metrics: { iterations: total-iterations, time: total-time }
  parameters: { q: p / 2 }
  tables:
    - { id: III, title: IPSMO-1, across: [p, q] }
    - { id: IV, title: IPSMO-2, across: [p, q] }
  notes:
    - where: { solver: ipsmo-1, metric: iterations }
      reason: "unexplained: PSMO's counts are exact, so the difference lies in the choice between one pair and all, or among a way's several partners"
    - where: { solver: ipsmo-2, metric: iterations }
      reason: "unexplained: the rule by which the author's program picks among a way's several partners is not known, and one other choice changes the rest of the path"
claims:
  - id: 1a
    source: prose
    section: "Abstract"
    main: true
    text: The parallel SMO solvers IPSMO-1 and IPSMO-2 always converge (to within 0.1% of serial SMO's objective).
    check: abs(objective / objective[smo2] - 1) < 0.001
  - id: 3a
    source: prose
    section: "VI"
    main: true
    text: The parallel SMO solvers IPSMO-1 and IPSMO-2 take fewer iterations than serial SMO.
    check: iterations < iterations[smo2]
    cause: >-
      On svmguide1 at p = 128 and q = 64 our IPSMO-2 takes six times the printed count; how the authors' program picks
      among several partners is not known.
  - id: 4
    source: prose
    section: "V"
    text: On most sets, IPSMO-1 takes its fewest iterations with 4 or 8 ways.
    check: best-p == 4 or best-p == 8
    allow: 6
  - id: 5
    source: prose
    section: "V"
    main: true
    text: With more than two parallel ways, the parallel SMO solver IPSMO-2 takes fewer iterations than IPSMO-1.
    check: iterations[ipsmo-2] < iterations[ipsmo-1]
    where: { p: { from: 4 } }
    cause: >-
      The paper's own Tables III and IV have IPSMO-2 behind in four places at p = 4 and 8, and on svmguide1 at p = 128
      ours takes six times the printed count.
  - id: 6a
    source: table
    section: "Table IV"
    text: IPSMO-2's iterations fall whenever the number of ways doubles, except on diabetes and svmguide1.
    falls: iterations[ipsmo-2]
    strictly: true
    along: p
    except: [{ dataset: [diabetes, svmguide1] }]
  - id: 6b
    source: table
    section: "Tables II and IV"
    text: With 128 ways, serial SMO takes at least 4.9 times as many iterations as IPSMO-2.
    check: iterations[smo2] / iterations[ipsmo-2] >= 4.85
    where: { p: 128 }
    cause: >-
      On svmguide1 at p = 128 and q = 64 our IPSMO-2 takes six times the printed count; how the authors' program picks
      among several partners is not known.
  - id: 6c
    source: prose
    section: "V"
    text: On most sets, IPSMO-2 takes its fewest iterations with 32, 64 or 128 ways.
    check: best-p-ipsmo-2 >= 32
    allow: 6
figures:
  - title: Iterations of IPSMO-1 and IPSMO-2 as the number of parallel ways, p, grows
    note: Each way lists p/2 partners.
    main: true
    lines: total-iterations
    x: p
