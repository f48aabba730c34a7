# yaml-language-server: $schema=../schema.json
title: SMO-NM against second-order SMO and LIBSVM
description: LIBSVM is the installed svm-train, whose time includes starting it and reading the data.
problem: epsilon-svr
datasets:
  - { name: mpg, source: mpg_scale }
  - { name: housing, source: housing_scale }
  - { name: mg, source: mg_scale }
  - { name: space-ga, source: space_ga_scale }
  - { name: abalone, source: abalone_scale }
  - { name: cpusmall, source: cpusmall_scale }
  - { name: cadata, scale: [-1, 1], scaleOn: all }
settings: { gammaRel: 1 }
grid:
  C: [10, 1000, 100000]
solvers:
  - { name: smo-nm, settings: { clippedGain: true, firstRows: true } }
  - { name: smo-second-order, settings: { clippedGain: true, firstRows: true, tol: 0.002 } }
  - { name: libsvm, settings: { shrinking: true, omitDefaults: true } }
metrics: [iterations, mean-working-set-size, training-mse, support-vectors, time]
timing: { seconds: 0.05 }
profiles:
  standard:
    - { dataset: mpg }
    - { dataset: housing, C: [10, 1000] }
    - { dataset: housing, timed: false }
    - { solver: smo-nm, timed: false }
    - { solver: smo-second-order, dataset: cadata, timed: false }
    - { dataset: [mg, space-ga, abalone, cpusmall], C: [10, 1000], timed: false }
  reference:
    - { solver: smo-second-order, timed: false }
    - { dataset: cadata, timed: false }
    - { C: 1000 }
assumptions:
  - basis: assumed
    where: { solver: smo-nm }
    text: >-
      Where a Newton step would push one of the pair through zero, the pair steps alone. The printed rule can cycle for
      good.
    moves: [iterations, mean-working-set-size, support-vectors, time]
    contradicts: true
  - basis: fitted
    where: { solver: [smo-nm, smo-second-order] }
    text: >-
      The first pair is the first two rows, and a partner is chosen by its clipped gain. Fitted on mpg, housing and
      cadata at C = 10, and on the first loop of Figure 3. Held out: the other rows, of which cadata's tell the rules
      apart: without the two, smo-nm's counts there are 4 to 9% high.
    fittedOn:
      - table: III
        dataset: [mpg, housing, cadata]
        C: 10
        solver: [smo-nm, smo-second-order]
        metric: [iterations, mean-working-set-size, support-vectors]
      - { table: text, metric: first-loop-iteration }
    moves: [iterations, mean-working-set-size, support-vectors, time]
    contradicts: false
  - basis: fitted
    where: { solver: smo-second-order }
    text: >-
      The tolerance is 0.002, twice the printed one. Fitted on the iterations of second-order SMO at C = 10 and 1000 on
      the five smallest sets. Held out: cpusmall, and mpg and housing at C = 100000. SMO-NM keeps the printed tolerance,
      which fits its support vectors better.
    fittedOn:
      - table: III
        dataset: [mpg, housing, mg, space-ga, abalone]
        C: [10, 1000]
        solver: smo-second-order
        metric: iterations
    moves: [iterations, support-vectors, time]
    contradicts: true
  - basis: assumed
    where: { solver: libsvm }
    text: >-
      LIBSVM runs with its own defaults, which are the paper's epsilon and gamma. Debian's build would round them if
      they were passed.
published:
  paper: abe-newton-svr
  baseline: smo-second-order
  metrics: { train-mse: training-mse }
  parameters: { gamma: gammaRel, tol: null }
  tables:
    - { id: III, title: "Iterations, working set, time, training error and support vectors" }
  notes:
    - where: { solver: libsvm, dataset: [mg, space-ga, abalone, cpusmall], C: 100000 }
      verdict: not-run
      reason: today's svm-train gives up at 10 million iterations, and the paper's ran on for 21 to 358 million
    - where: { solver: libsvm, dataset: cadata, C: 100000, metric: iterations }
      reason: >-
        the path turns on small details: on the output of svm-scale, in six orders of the rows, svm-train takes from
        24618 to 36150 iterations
    - where: { solver: smo-nm, dataset: [mg, space-ga] }
      reason: >-
        unexplained: the printed rule, which lets a multiplier go against its sign, does not give it either; on mg at
        C = 10 it takes from 960 iterations to over 30000, as rounding and small details decide
    - where: { solver: smo-second-order, metric: iterations }
      reason: >-
        unexplained: the path turns on rounding; on space-ga at C = 1000, programs that differ only in small details
        take from 470000 to 1950000 iterations
claims:
  - id: 8
    text: Adding Newton steps to SMO trains support vector regression faster at large C (1000 and above).
    source: prose
    section: "VI"
    main: true
    check: time[smo-nm] < time[smo-second-order]
    where: { C: { from: 1000 } }
    cause: Unexplained.
  - id: 1
    text: SMO-NM always takes fewer iterations than second-order SMO.
    source: prose
    section: "V"
    check: iterations[smo-nm] < iterations[smo-second-order]
    cause: The paper's own Table III shows the same tie on cadata at C = 10.
  - id: 2
    text: At C = 100000, SMO-NM takes over 600 times fewer iterations than second-order SMO, except on cadata.
    source: table
    section: "Table III"
    check: iterations[smo-second-order] / iterations[smo-nm] > 600
    where: { C: 100000 }
    except: [{ dataset: cadata }]
  - id: 3a
    text: Second-order SMO usually takes fewer iterations than LIBSVM (in more than half of the rows).
    source: prose
    section: "V"
    check: iterations[smo-second-order] < iterations[libsvm]
    allow: 10
  - id: 3b
    text: Second-order SMO takes longer than LIBSVM.
    source: prose
    section: "V"
    check: time[smo-second-order] > time[libsvm]
    cause: Our time for LIBSVM includes starting it and reading the data, and our SMO is not the author's program.
  - id: 4
    text: SMO-NM is faster than second-order SMO in most cases (more than half).
    source: prose
    section: "V"
    check: time[smo-nm] < time[smo-second-order]
    allow: 10
    cause: Unexplained.
  - id: 4b
    text: Where SMO-NM is slower than second-order SMO, the two times are comparable (within 12%).
    source: prose
    section: "V"
    check: time[smo-nm] <= 1.12 * time[smo-second-order]
    cause: Unexplained.
  - id: 5
    text: At C = 100000, SMO-NM is faster than LIBSVM, except on cadata.
    source: prose
    section: "V"
    check: time[smo-nm] < time[libsvm]
    where: { C: 100000 }
    except: [{ dataset: cadata }]
    cause: Unexplained.
  - id: 6a
    text: The mean working set of SMO-NM grows with C.
    source: table
    section: "Table III"
    rises: mean-working-set-size[smo-nm]
    strictly: true
    along: C
  - id: 7
    text: SMO-NM and LIBSVM have almost as many support vectors (within 2%), except on space-ga at C = 100000.
    source: prose
    section: "V"
    check: abs(support-vectors[smo-nm] / support-vectors[libsvm] - 1) <= 0.02
    except: [{ dataset: space-ga, C: 100000 }]
    cause: The paper's own Table III has 501 against 546 on mg at C = 100000.
figures:
  - title: Iterations against C, for SMO with Newton steps (smo-nm) and without
    main: true
    lines: iterations
    x: C
