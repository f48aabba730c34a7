# yaml-language-server: $schema=../schema.json
title: Counts of the low-rank approximations
problem: kernel-approximation
datasets: [{ name: heart, rows: 150 }]
settings: { tol: 0.05 }
solvers: [sgma, sgma-random, pca]
figures: []
