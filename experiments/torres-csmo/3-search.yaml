# yaml-language-server: $schema=../schema.json
title: The whole search in classification
description: >-
  Five-fold cross-validation at 110 points. The paper's searches took from 1 to 6547 hours, so only the full profile
  runs these. Times are summed over the grid and averaged over the folds.
problem: c-svc
datasets:
  - adult8
  - web8
  - ijcnn1
  - cod-rna
  - { name: mnist1, source: mnist, positive: 1, scale: [0, 2] }
  - skin
split: { folds: 5 }
settings: { numerics: libsvm }
grid:
  C: { log2: { from: -5, to: 15, step: 2 } }
  gamma: { log2: { from: -15, to: 3, step: 2 } }
  cacheMB: [100, 1000]
solvers: [smo2, csmo]
metrics: [accuracy, time, iterations, kernel-evaluations]
derived:
  point-rtd: { relativeDifference: time, against: smo2 }
  iterations-saved: { relativeDifference: iterations, against: smo2 }
  evaluations-saved: { relativeDifference: kernel-evaluations, against: smo2 }
  grid-time: { sum: time, over: [C, gamma] }
  rtd: { relativeDifference: grid-time, against: smo2 }
  best-log2-c: { best: accuracy, over: [C, gamma, cacheMB], report: log2(C) }
  best-log2-gamma: { best: accuracy, over: [C, gamma, cacheMB], report: log2(gamma) }
profiles: { standard: { dataset: [] } }
assumptions:
  - { basis: substitute, text: The paper does not give its folds; ours are seeded and stratified. }
  - { basis: fitted, where: { dataset: mnist1 }, text: The scaling is that of the scores above. }
published:
  paper: torres-csmo
  solvers: { smo: smo2, "": smo2 }
  tables:
    - {
        id: "3",
        title: Best point and time of the search,
        across: [cacheMB],
        where: { metric: [best-log2-c, best-log2-gamma, grid-time, rtd] },
      }
    - { id: text }
  notes:
    - {
        where:
          {
            table: text,
            metric: [grid-points-classification, grid-points-regression, models-classification, models-regression],
          },
        verdict: input,
        reason: the size of the search,
      }
    - {
        where: { table: text, metric: [kernel-time-share-low, kernel-time-share-high] },
        verdict: not-run,
        reason: "protocol not printed: a profile of the authors' own program",
      }
claims:
  - id: 6a
    cost: work
    text: Over the whole grid, conjugate SMO is faster on every set but web8.
    check: rtd > 0
    except: [{ dataset: web8 }]
  - id: 7a
    cost: work
    text: Its gain is larger with the smaller cache, except on cod-rna and mnist1.
    falls: rtd
    along: cacheMB
    except: [{ dataset: [cod-rna, mnist1] }]
figures:
  - {
      id: 2,
      title: "What conjugate SMO saves with 100 MB, in percent",
      heatmap: [point-rtd, iterations-saved, evaluations-saved],
      best: accuracy,
      where: { cacheMB: 100 },
    }
  - {
      id: 3,
      title: "What conjugate SMO saves with 1000 MB, in percent",
      heatmap: [point-rtd, iterations-saved, evaluations-saved],
      best: accuracy,
      where: { cacheMB: 1000 },
    }
