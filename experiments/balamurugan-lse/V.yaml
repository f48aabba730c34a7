# yaml-language-server: $schema=../schema.json
title: The summed error against the largest error
description: OCR, which the table does not have, lets the claims be checked in the standard profile.
problem: structural
datasets:
  - { name: pos, source: wsj-pos, test: wsj-pos.t, rows: 7200, templates: tagging }
  - { name: wsjpos, source: wsj-pos, test: wsj-pos.t, rows: 35531, templates: tagging }
  - { name: brown, split: { train: 48242 }, templates: tagging }
  - { name: ocr, split: { partitions: 10 }, settings: { part: 1 } }
solvers:
  - { name: sdcd, settings: { C: 0.01 } }
  - { name: sdm, settings: { C: 0.1, maxPasses: 100 } }
metrics: [accuracy, working-set-size, iterations, duality-gap-percent, time]
timing: { seconds: 0 }
profiles:
  standard: { dataset: ocr }
assumptions:
  - { basis: substitute, text: The paper gives neither the features nor the sentences of its part-of-speech sets. }
  - { basis: assumed, text: The stopping rule of SDM is not printed; we make 100 passes., where: { solver: sdm } }
published:
  paper: balamurugan-lse
  baseline: { solver: sdm, apart: [C] }
  tables: [{ id: V, title: "Time, accuracy and outputs held" }]
claims:
  - { id: L7a, text: SDCD is slower than SDM., check: "time[sdcd] > time[sdm]" }
  - { id: L7b, text: It holds more outputs., check: "working-set-size[sdcd] > working-set-size[sdm]" }
  - { id: L7c, text: Its accuracy is within 0.1 points., check: "abs(accuracy[sdcd] - accuracy[sdm]) <= 0.1" }
figures: []
