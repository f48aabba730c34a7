# yaml-language-server: $schema=../schema.json
title: The sequence data sets
description: One pass over 100 sequences, which is enough to count the tags and the weights.
problem: structural
datasets:
  - ocr
  - { name: pos, source: wsj-pos, test: wsj-pos.t, rows: 7200, templates: tagging }
  - { name: wsjpos, source: wsj-pos, test: wsj-pos.t, rows: 35531, templates: tagging }
  - { name: brown, split: { train: 48242 }, templates: tagging }
settings: { maxPasses: 1, trainingRows: 100 }
solvers: [sdm]
metrics: [classes, joint-features]
derived:
  tags: { formula: "classes[sdm]" }
  weights: { formula: "joint-features[sdm]" }
  test-size: { formula: "test-rows[sdm]" }
  train-size: { formula: n - test-size, where: { dataset: brown } }
profiles:
  standard: { dataset: [ocr, brown] }
published:
  paper: balamurugan-lse
  metrics: { train-size: n, features: d, classes: tags, joint-features: weights }
  meanings: [{ where: { dataset: brown, metric: train-size }, metric: train-size }]
  tables: [{ id: II, title: Sizes }]
  notes:
    - where: { dataset: ocr, metric: test-size }
      verdict: input
      reason: matches no count of the data; each partition tests on the nine folds that it does not train on
    - where: { dataset: [pos, wsjpos, brown] }
      reason: our features and tags are our own, since the paper gives neither its templates nor how it merged tags
figures: []
