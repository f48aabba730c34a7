# yaml-language-server: $schema=../schema.json
title: What shrinking gains each solver
problem: c-svc
datasets:
  - { name: "a4a, C=100", source: a4a, settings: { C: 100, gammaRel: 4 } }
  - { name: "a8a, C=1", source: a8a }
  - { name: "a8a, C=100", source: a8a, settings: { C: 100 } }
  - { name: "german, C=1000", source: german, settings: { C: 1000 } }
settings: { numerics: libsvm }
solvers:
  - smo2
  - { name: smo2-shrinking, solver: smo2, settings: { shrinking: true } }
  - csmo
  - { name: csmo-shrinking, solver: csmo, settings: { shrinking: true } }
  - hybrid
  - { name: hybrid-shrinking, solver: hybrid, settings: { shrinking: true } }
metrics: [time, iterations]
timing: { seconds: 0.6 }
derived:
  smo2-gain: { ratio: time, of: smo2, against: smo2-shrinking }
  csmo-gain: { ratio: time, of: csmo, against: csmo-shrinking }
  hybrid-gain: { ratio: time, of: hybrid, against: hybrid-shrinking }
