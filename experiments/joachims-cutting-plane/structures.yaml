# yaml-language-server: $schema=../schema.json
title: Growth with the training set on chains and trees
description: Generated data stands in for the Penn Treebank, which the full profile reads from your own copy. The generated trees need only 4 passes, which leaves a cache nothing to save.
problem: structural
datasets:
  - name: chains
    source: { generator: chains, rows: 1600, features: 30 }
    test: { generator: chains, rows: 200, features: 30, seed: 2 }
    settings: { C: 10 }
    grid: { trainingRows: [25, 100, 400, 1600] }
  - name: trees
    source: { generator: treebank, rows: 500 }
    test: { generator: treebank, rows: 50, seed: 2 }
    longest: 15
    settings: { C: 1000, lossScale: 100 }
    grid: { trainingRows: [25, 100, 400] }
  - {
      name: wsjpos,
      source: wsj-pos,
      test: wsj-pos.t,
      templates: affixes,
      settings: { C: 5000 },
      grid: { trainingRows: [100, 1000, 10000, 35531] },
    }
  - {
      name: ptb-cfg,
      source: wsj-trees,
      test: wsj-trees.t,
      longest: 15,
      settings: { C: 20000, lossScale: 100 },
      grid: { trainingRows: [100, 1000, 9000] },
    }
settings: { risk: mean, tol: 0.1 }
solvers: [one-slack, one-slack-cached, n-slack]
metrics: [iterations, oracle-calls, support-vectors, accuracy, time]
timing: { seconds: 0.05 }
derived:
  iteration-exponent: { exponent: iterations, over: trainingRows }
  support-exponent: { exponent: support-vectors, over: trainingRows }
  time-exponent: { exponent: time, over: trainingRows }
profiles:
  quick: { dataset: [chains, trees], trainingRows: { to: 100 }, timed: false }
  standard: [{ dataset: chains }, { dataset: trees, timed: false }]
assumptions:
  - basis: assumed
    text: The precision of the dual solver is not printed, nor when a cut from the cache is violated enough.
claims:
  - id: J1
    text: Both forms end within C epsilon of one optimum.
    check: abs(primal-objective[one-slack] - primal-objective[n-slack]) <= C * tol and kkt-gap[one-slack] <= tol
  - {
      id: J3a,
      text: The iterations of the 1-slack method do not grow with n (here an exponent below 0.2).,
      check: "iteration-exponent[one-slack] < 0.2",
      where: { dataset: [chains, wsjpos] },
    }
  - {
      id: J3b,
      text: "Nor do its support vectors, and those of the n-slack method do.",
      check: "support-exponent[one-slack] < 0.2 and support-exponent[n-slack] > 0.2",
      where: { dataset: [chains, wsjpos] },
    }
  - id: J4
    text: The 1-slack time is at most linear in n, and the n-slack time is not.
    check: time-exponent[one-slack] <= 1.05 and time-exponent[n-slack] > 1.05
    where: { dataset: [chains, wsjpos] }
  - id: J5a
    text: On the largest set the cached 1-slack method is faster than the n-slack method.
    check: time[one-slack-cached] < time[n-slack]
    where: { dataset: [chains, wsjpos], trainingRows: [1600, 35531] }
  - {
      id: J5b,
      text: The cached 1-slack method calls the oracle less than the n-slack method.,
      check: "oracle-calls[one-slack-cached] < oracle-calls[n-slack]",
    }
  - {
      id: J7a,
      text: The cache saves oracle calls at every n.,
      check: "oracle-calls[one-slack-cached] < oracle-calls[one-slack]",
    }
  - {
      id: J7b,
      text: It barely changes the iterations (here by at most a quarter).,
      check: "abs(iterations[one-slack-cached] / iterations[one-slack] - 1) <= 0.25",
    }
figures:
  - { id: 3, title: Iterations against training rows, lines: iterations, x: trainingRows }
  - { id: 4, title: Support vectors against training rows, lines: support-vectors, x: trainingRows }
  - { id: 5, title: Oracle calls against training rows, lines: oracle-calls, x: trainingRows }
