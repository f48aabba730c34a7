# yaml-language-server: $schema=../schema.json
title: The digits that the greedy method picks first
problem: kernel-approximation
datasets: [usps]
settings: { twoSigma2: 128 }
grid:
  rank: [1, 3, 5, 8, 10, 12, 15]
  draw: [1, 2, 3, 4, 5]
solvers: [sgma]
metrics: [distinct-labels, trace-gap]
derived:
  distinct-digits: { median: distinct-labels, over: draw }
profiles: { standard: {} }
assumptions:
  - { basis: substitute, text: The book shows one random run. We give the median of five. }
published:
  paper: scholkopf-implementation
  metrics: { features: d }
  parameters: { picks: rank }
  tables:
    - { id: text, title: Figure 10.4, where: { dataset: usps } }
  notes:
    - {
        where: { metric: distinct-digits },
        reason: "unexplained: the printed figure is one random run, and the book does not give the range of its pixels",
      }
figures:
  - {
      id: "10.4",
      title: Different digits among the first picks,
      note: The book shows the images themselves.,
      lines: distinct-digits,
      x: rank,
    }
