# yaml-language-server: $schema=../schema.json
title: Counts of the solvers for the regularised risk
problem: regularised-risk
datasets: [heart]
settings: { lambda: 0.05 }
solvers: [gradient-descent, lagrangian-svm, online, online-perceptron, online-nu-svc, online-novelty, online-nu-svr]
figures: []
