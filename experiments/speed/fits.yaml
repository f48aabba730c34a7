# yaml-language-server: $schema=../schema.json
title: One fit against LIBSVM
description: Equal tolerance (0.001) and cache (100 MB), one core each. Both sides parse the same LIBSVM file. These are the first eight fits of npm run bench.
problem: c-svc
datasets:
  - { name: "a4a, C=100", source: a4a, settings: { C: 100, gammaRel: 4 } }
  - { name: "a8a, C=1", source: a8a }
  - { name: "a8a, C=100", source: a8a, settings: { C: 100 } }
  - { name: "w8a, C=1", source: w8a }
  - { name: "ijcnn1, C=1", source: ijcnn1 }
  - { name: "cod-rna, C=1", source: cod-rna }
  - { name: "german, C=1000", source: german, settings: { C: 1000 } }
  - { name: "usps digit 1, C=10", source: usps, positive: 1, settings: { C: 10 } }
settings: { numerics: libsvm }
solvers:
  - { name: libsvm-h0, solver: libsvm }
  - { name: libsvm-h1, solver: libsvm, settings: { shrinking: true } }
  - { name: ours, solver: auto }
metrics: [time, iterations, objective]
timing: { parsing: true, seconds: 6 }
derived:
  speed-up: { formula: "min(time[libsvm-h0], time[libsvm-h1]) / time[ours]", kind: time-ratio }
  log2-speed-up: { mean: log2(speed-up), over: dataset }
  geometric-mean: { formula: 2 ^ log2-speed-up }
  objective-error: { error: objective, against: ours }
claims:
  - { text: The objectives agree to a relative 1e-4., check: objective-error < 1e-4 }
  - { text: Every fit is at least 2.5 times as fast., check: speed-up >= 2.5 }
  - { text: The geometric mean is at least 7., check: geometric-mean >= 7 }
