# yaml-language-server: $schema=../schema.json
title: SMO, conjugate SMO and the hybrid on six large data sets
description: >-
  The thesis's LIBSVM experiments: float32 kernel rows, the positive class first, last-index ties, no shrinking.
  gammaRel is gamma as a multiple of 1/d.
problem: c-svc
datasets:
  - adult8
  - web8
  - ijcnn1
  - cod-rna
  - { name: mnist1, source: mnist, positive: 1, scale: [0, 2] }
  - skin
settings: { numerics: libsvm, gammaDigits: 6 }
grid:
  C: [1, 10, 100, 1000]
  gammaRel: [0.01, 0.1, 1, 10]
solvers: [smo2, csmo, hybrid]
metrics: [iterations, kernel-evaluations, objective]
derived:
  iteration-ratio-smo-csmo: { ratio: iterations, of: smo2, against: csmo }
  iteration-ratio-smo-hybrid: { ratio: iterations, of: smo2, against: hybrid }
profiles:
  standard:
    - { dataset: [adult8, web8, ijcnn1] }
    - { dataset: mnist1, gammaRel: [1, 10] }
    - { dataset: cod-rna, C: 1, gammaRel: [0.01, 0.1] }
    - { dataset: skin, C: [1, 10, 100], gammaRel: 0.01 }
assumptions:
  - { basis: fitted, text: "gamma is rounded to six significant digits, which gives the printed counts." }
  - {
      basis: assumed,
      where: { dataset: mnist1 },
      text: "MNIST's pixels are divided by 255; the thesis does not give its scaling.",
    }
  - { basis: assumed, where: { dataset: [cod-rna, skin] }, text: cod-rna and skin are not scaled. }
published:
  paper: torres-thesis
  solvers: { smo: smo2 }
  tables:
    - { id: "6.13", title: Data sets }
    - { id: C.1, title: Iterations on adult8 }
    - { id: C.2, title: Iterations on web8 }
    - { id: C.3, title: Iterations on ijcnn1 }
    - { id: C.4, title: Iterations on cod-rna }
    - { id: C.5, title: Iterations on mnist1 }
    - { id: C.6, title: Iterations on skin }
  notes:
    - where: { table: C.3 }
      reason: our copy of ijcnn1 is partly rebuilt, and counts need the very file; its last 14990 rows are inferred in part
    - where: { table: C.5 }
      reason: the thesis does not give MNIST's scaling, which sets the kernel's width; pixels over 255 are evidently not it
    - where: { table: C.6 }
      reason: skin has many equal rows, so ties decide the path; that its row order or rounding differs is likely but unconfirmed
claims:
  - id: 5a
    text: With C of 100 or more, conjugate SMO takes fewer iterations than SMO.
    check: iterations[csmo] < iterations[smo2]
    where: { C: { from: 100 } }
  - id: 5b
    text: Conjugate SMO and the hybrid take no more iterations than SMO, except on adult8 and web8 at C of at most 10 and gammaRel = 0.01.
    check: iterations <= iterations[smo2]
    except: [{ dataset: [adult8, web8], C: [1, 10], gammaRel: 0.01 }]
  - id: 6a
    text: Conjugate SMO takes no more iterations than the hybrid in 81 of the 96 cells.
    check: iterations[csmo] <= iterations[hybrid]
    allow: 15
figures:
  - { title: Iterations over C and gamma, heatmap: iterations, x: C, y: gammaRel }
  - { title: Kernel evaluations with a 100 MB cache, heatmap: kernel-evaluations, x: C, y: gammaRel }
