# yaml-language-server: $schema=../schema.json
title: Counts of the textbook methods for regression
problem: epsilon-svr
datasets:
  - { name: surface, source: { generator: surface, rows: 100 } }
solvers: [interior-point, chunking, working-set, smo-gap, smo-restarts]
figures: []
