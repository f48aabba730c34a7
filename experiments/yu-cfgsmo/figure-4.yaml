# yaml-language-server: $schema=../schema.json
title: Iterations against the size of the training set
problem: ls-svm
datasets:
  - a4a
  - a5a
  - a6a
  - a7a
  - w1a
  - w2a
  - w3a
  - w4a
  - w7a
settings: { C: 32 }
grid:
  sigma2: [0.5, 2, 8]
solvers: [smo1, smo2, fgsmo, cfgsmo]
metrics: [iterations]
derived:
  mean-iterations: { mean: iterations, over: sigma2 }
  adult-exponent: { exponent: mean-iterations, over: dataset, where: &adult { dataset: [a4a, a5a, a6a, a7a] } }
  web-exponent: { exponent: mean-iterations, over: dataset, where: &web { dataset: [w1a, w2a, w3a, w4a, w7a] } }
profiles: { standard: {} }
assumptions:
  - basis: fitted
    text: The kernel is exp(-d^2 / (2 sigma)), so the paper's sigma is sigma2, as found for Tables 7 and 8.
  - { basis: assumed, text: "C = 32, and the mean over three widths. The text gives neither." }
claims:
  - id: 8a
    text: Iterations grow about linearly with the training set (here an exponent within 0.12 of 1).
    check: abs(adult-exponent - 1) <= 0.12 and abs(web-exponent - 1) <= 0.12
  - { id: 8b, text: CFGSMO needs the fewest at every size., check: "mean-iterations[cfgsmo] < mean-iterations" }
  - { id: 8c, text: First-order SMO needs the most., check: "mean-iterations[smo1] > mean-iterations" }
figures:
  - {
      id: 4a,
      title: Mean iterations against training rows on Adult,
      lines: mean-iterations,
      x: n,
      along: dataset,
      where: *adult,
    }
  - {
      id: 4b,
      title: Mean iterations against training rows on Web,
      lines: mean-iterations,
      x: n,
      along: dataset,
      where: *web,
    }
