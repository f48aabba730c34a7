# yaml-language-server: $schema=../schema.json
title: Convergence on sequences
problem: structural
datasets:
  - name: chains
    source: { generator: chains, rows: 40, features: 30 }
    test: { generator: chains, rows: 100, features: 30, seed: 2 }
    settings: { tol: 0.1 }
  - { name: pos, source: wsj-pos, test: wsj-pos.t, rows: 7200, templates: tagging }
  - { name: wsjpos, source: wsj-pos, test: wsj-pos.t, rows: 35531, templates: tagging }
  - { name: brown, split: { train: 48242 }, templates: tagging }
settings: { C: 0.01, tol: 1, traceGrowth: 1.5 }
solvers: [sdcd, lse-cutting-plane]
metrics: [iterations, inner-products, accuracy, dual-objective, duality-gap-percent]
profiles:
  quick: { dataset: chains }
  standard: { dataset: chains }
assumptions:
  - {
      basis: substitute,
      text: "The paper gives neither its features nor its sentences. It draws against time, and we against inner products.",
    }
figures:
  - { id: 2a, title: The dual objective against inner products, convergence: dual-objective, x: inner-products }
  - { id: 2b, title: Test accuracy against inner products, convergence: accuracy, x: inner-products }
