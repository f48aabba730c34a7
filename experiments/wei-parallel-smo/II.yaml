# yaml-language-server: $schema=../schema.json
title: Serial SMO, PSMO and IPSMO-1 with one partner per way
description: >-
  The p ways define the iterates and run in turn on one thread. Our times are therefore the work of all ways together,
  with cached kernel rows; the paper's are wall times on parallel threads without a cache. Ours show no speed-up
  from parallelism, so the printed ratios are modelled by iterations.
problem: c-svc
datasets:
  - { name: a1a, settings: { C: 128, gamma: 0.001953125, maxIterations: 15000 } }
  - { name: a4a, settings: { C: 8, gamma: 0.0078125, maxIterations: 10000 } }
  - { name: australian, source: australian-raw, settings: { C: 2048, gamma: 0.000030517578125, maxIterations: 200000 } }
  - { name: breast-cancer, source: wisconsin-raw, settings: { C: 2, gamma: 0.0078125, maxIterations: 10000 } }
  - { name: diabetes, source: diabetes-raw, settings: { C: 8, gamma: 0.000030517578125, maxIterations: 10000 } }
  - { name: fourclass, settings: { C: 0.5, gamma: 0.0078125, maxIterations: 10000 } }
  - {
      name: german-numer,
      source: german.numer,
      settings: { C: 32768, gamma: 0.000030517578125, maxIterations: 1500000 },
    }
  - { name: heart, source: heart-raw, settings: { C: 512, gamma: 0.000030517578125, maxIterations: 50000 } }
  - { name: letter, source: letter.scale, split: { pairs: true }, settings: { C: 32, gamma: 2, maxIterations: 10000 } }
  - { name: mushrooms, settings: { C: 8, gamma: 0.0078125, maxIterations: 15000 } }
  - { name: splice, source: splice-libsvm, settings: { C: 8, gamma: 0.0078125, maxIterations: 10000 } }
  - { name: svmguide1, settings: { C: 32768, gamma: 0.000030517578125, maxIterations: 3000000 } }
  - { name: w1a, settings: { C: 2048, gamma: 0.00048828125, maxIterations: 15000 } }
  - { name: w4a, settings: { C: 8, gamma: 0.03125, maxIterations: 15000 } }
settings: { numerics: libsvm, q: 1 }
grid:
  p: [2, 4, 8, 16]
solvers:
  - smo2
  - { name: psmo, settings: { idleWithinTol: true } }
  - { name: ipsmo-1, settings: { idleWithinTol: true } }
metrics: [iterations, pair-steps, objective, time]
cost: iterations # the ways run side by side, so a round takes as long as one serial step
timing: { seconds: 0.02 }
derived:
  total-iterations: { formula: iterations * parts, about: "Iterations, summed over the pairs of classes" }
  total-time: { formula: time * parts, about: "Time on one thread, summed over the pairs of classes" }
profiles:
  standard:
    - { dataset: [breast-cancer, fourclass, splice] }
    - { dataset: [a1a, a4a, australian, diabetes, heart, mushrooms, w1a, w4a], timed: false }
    - { solver: smo2, timed: false }
    - { p: 2, timed: false }
    - { dataset: [german-numer, letter], solver: ipsmo-1, timed: false }
    - { dataset: [german-numer, letter], p: 4, timed: false }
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
    where: { solver: [psmo, ipsmo-1] }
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
  - basis: assumed
    where: { solver: psmo }
    text: >-
      The paper does not say when it gave PSMO up. The limit here is at least three times the serial count. Of the 20
      runs that are printed as failures, 18 reach it; those on letter and svmguide1 at p = 4 converge.
    moves: [iterations, pair-steps, time]
published:
  paper: wei-parallel-smo
  solvers: { smo-second-order: smo2 }
  metrics: { iterations: total-iterations, time: total-time, training-size: n, features: d }
  tables:
    - { id: I, title: Data sets }
    - {
        id: II,
        title: Iterations and time,
        across: [p, q],
        note: "The paper prints no figure where PSMO did not converge; our runs there end at their iteration limit, except on letter and svmguide1 at p = 4.",
      }
  notes:
    - where: { metric: features, dataset: [a1a, a4a] }
      reason: the last of Adult's 123 features do not occur in this subset
    - where: { solver: ipsmo-1, metric: iterations }
      reason: "unexplained: PSMO's counts are exact, so the difference lies in the choice between one pair and all, which the paper only outlines"
claims:
  - id: 1a
    source: prose
    section: "Abstract"
    main: true
    text: The parallel SMO solvers IPSMO-1 and IPSMO-2 always converge (to within 0.1% of serial SMO's objective).
    check: abs(objective / objective[smo2] - 1) < 0.001
    where: { solver: ipsmo-1 }
  - id: 2
    source: table
    section: "Table II"
    text: PSMO converges on every set with two ways, and with more wherever the paper prints a count.
    check: iterations[psmo] > 0
    except:
      - { dataset: [a1a, german-numer, letter, mushrooms, svmguide1], p: { from: 4 } }
      - { dataset: heart, p: { from: 8 } }
      - { dataset: [a4a, australian, diabetes], p: 16 }
  - id: 3a
    source: prose
    section: "VI"
    main: true
    text: The parallel SMO solvers IPSMO-1 and IPSMO-2 take fewer iterations than serial SMO.
    check: iterations < iterations[smo2]
    where: { solver: ipsmo-1 }
    cause: >-
      On svmguide1 at p = 128 and q = 64 our IPSMO-2 takes six times the printed count; how the authors' program picks
      among several partners is not known.
figures:
  - { title: Iterations against the number of ways, lines: total-iterations, x: p }
  - title: Where PSMO ends at its iteration limit
    lines: iterations
    x: p
    where: { solver: psmo, dataset: [a1a, a4a, australian, diabetes, german-numer, heart, mushrooms] }
