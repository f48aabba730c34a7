# yaml-language-server: $schema=../schema.json
title: Growth with the training set on covertype
problem: structural
datasets:
  - { name: covertype-500, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 500 } }
  - { name: covertype-1500, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 1500 } }
  - { name: covertype-5000, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 5000 } }
  - { name: covertype-50000, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 50000 } }
  - { name: covertype-522911, source: covtype, scale: [0, 1], scaleOn: all, split: { train: 522911 } }
settings: { risk: mean, C: 100000, lossScale: 100, tol: 0.1 }
solvers: [one-slack, one-slack-cached, n-slack]
metrics: [iterations, oracle-calls, support-vectors, accuracy, time]
timing: { seconds: 0 }
derived:
  iteration-exponent:
    {
      exponent: iterations,
      over: dataset,
      along: training-rows,
      where: &small { dataset: [covertype-500, covertype-1500, covertype-5000] },
    }
  support-exponent: { exponent: support-vectors, over: dataset, along: training-rows, where: *small }
  time-exponent: { exponent: time, over: dataset, along: training-rows, where: *small }
  work-exponent: { exponent: inner-products, over: dataset, along: training-rows, where: *small }
profiles:
  standard:
    [
      { dataset: [covertype-500, covertype-1500, covertype-5000], timed: false },
      { dataset: covertype-50000, solver: [one-slack, one-slack-cached], timed: false },
    ]
assumptions:
  - basis: assumed
    text: The precision of the dual solver is not printed, nor when a cut from the cache is violated enough.
  - basis: substitute
    text: C is a hundredth of the paper's, at which the n-slack method is too slow on small samples. Exponents are fitted up to 5000 rows.
claims:
  - id: J1
    text: Both forms end within C epsilon of one optimum.
    check: abs(primal-objective[one-slack] - primal-objective[n-slack]) <= C * tol and kkt-gap[one-slack] <= tol
  - {
      id: J3a,
      text: The iterations of the 1-slack method do not grow with n (here an exponent below 0.2).,
      check: "iteration-exponent[one-slack] < 0.2",
    }
  - {
      id: J3b,
      text: "Nor do its support vectors, and those of the n-slack method do.",
      check: "support-exponent[one-slack] < 0.2 and support-exponent[n-slack] > 0.2",
    }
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
  - {
      id: J4,
      text: "The 1-slack time is at most linear in n, and the n-slack time is not.",
      check: "time-exponent[one-slack] <= 1.05 and time-exponent[n-slack] > 1.05",
    }
  - {
      id: J4b,
      text: "The same in inner products, which do not depend on the machine.",
      check: "work-exponent[one-slack-cached] <= 1.05 and work-exponent[n-slack] > 1.05",
    }
  - {
      id: J8,
      text: The two forms differ by less than 0.15 points in accuracy.,
      check: "abs(accuracy[one-slack-cached] - accuracy[n-slack]) < 0.15",
    }
figures:
  - { id: 1, title: Time against training rows, lines: time, x: training-rows, along: dataset }
  - { id: 3, title: Iterations against training rows, lines: iterations, x: training-rows, along: dataset }
  - { id: 4, title: Support vectors against training rows, lines: support-vectors, x: training-rows, along: dataset }
  - { id: 5, title: Oracle calls against training rows, lines: oracle-calls, x: training-rows, along: dataset }
