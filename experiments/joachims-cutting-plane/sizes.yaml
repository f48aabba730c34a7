# yaml-language-server: $schema=../schema.json
title: The data sets
description: One pass, which is enough to count the classes, the rules and the weights.
problem: structural
datasets:
  - {
      name: covertype,
      source: covtype,
      scale: [0, 1],
      scaleOn: all,
      split: { train: 522911 },
      settings: { C: 10000000, lossScale: 100 },
    }
  - { name: wsjpos, source: wsj-pos, test: wsj-pos.t, rows: 35531, templates: affixes, settings: { C: 5000 } }
  - { name: ptb-cfg, source: wsj-trees, test: wsj-trees.t, longest: 15, settings: { C: 20000, lossScale: 100 } }
settings: { risk: mean, maxPasses: 1 }
solvers: [one-slack]
metrics: [training-rows, classes, joint-features]
derived:
  train-size: { formula: "training-rows[one-slack]" }
  train-tokens: { formula: "training-tokens[one-slack]" }
  class-count: { formula: "classes[one-slack]" }
  weights: { formula: "joint-features[one-slack]" }
  rules: { formula: "grammar-rules[one-slack]" }
profiles:
  standard: { dataset: covertype }
published:
  paper: joachims-cutting-plane
  metrics: { features: d, classes: class-count, joint-features: weights, grammar-rules: rules }
  tables:
    - { id: "1", title: Sizes, where: { metric: [train-size, joint-features] } }
    - id: text
      title: Sizes in the text
      where: { metric: [features, classes, train-tokens, grammar-rules, grammar-rules-second-largest-set] }
  notes:
    - {
        where: { metric: grammar-rules-second-largest-set },
        verdict: input,
        reason: of a subset whose size is not printed,
      }
    - { where: { dataset: [wsjpos, ptb-cfg] }, reason: the paper does not say which sentences it used }
figures: []
