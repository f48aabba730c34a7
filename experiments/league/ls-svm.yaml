# yaml-language-server: $schema=../schema.json
title: LS-SVM
description: The form with a bias, to a maximal violation of 0.001. A conjugate-gradient iteration reads every kernel row.
problem: ls-svm
datasets: [heart, diabetes, { name: housing, scale: [-1, 1], scaleTarget: standard }]
grid:
  C: [0.1, 1, 10, 100]
  gammaRel: [0.1, 1, 10]
solvers: [smo1, smo2, fgsmo, cfgsmo, cg, icg]
metrics: [iterations, kernel-evaluations, time]
timing: { seconds: 0.004 }
league: [iterations, kernel-evaluations, time]
profiles: { standard: {} }
