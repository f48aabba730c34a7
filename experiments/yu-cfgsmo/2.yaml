# yaml-language-server: $schema=../schema.json
title: The data sets
description: A fit on two rows of each set, so that its size is read from the data.
problem: ls-svm
datasets:
  - { name: mg, source: mg_scale }
  - housing
  - mpg
  - puma8nh
  - pol
  - ailerons
  - pyrim
  - bodyfat
  - { name: bank32, source: bank32nh }
  - cpusmall
  - kin8nm
  - { name: space-ga, source: space_ga }
  - cadata
  - triazines
  - cpu-act
  - eunite2001
  - abalone
  - cal-housing
  - puma32h
  - delta-ailerons
  - a1a
  - a2a
  - a3a
  - a4a
  - a5a
  - a6a
  - a7a
  - a8a
  - a9a
  - w1a
  - w2a
  - w3a
  - w7a
  - heart
  - australian
  - svmguide1
  - svmguide3
  - fourclass
  - { name: breast-cancer, source: wisconsin_scale }
  - w4a
settings: { trainingRows: 2 }
solvers: [smo2]
metrics: [training-rows]
profiles: { standard: {} }
published:
  paper: yu-cfgsmo
  tables:
    - { id: "2", title: Sizes }
  notes:
    - where:
        {
          metric: d,
          dataset:
            [
              mg,
              housing,
              mpg,
              puma8nh,
              pol,
              ailerons,
              pyrim,
              bodyfat,
              bank32,
              cpusmall,
              kin8nm,
              space-ga,
              cadata,
              triazines,
              cpu-act,
              eunite2001,
              abalone,
              cal-housing,
              puma32h,
              delta-ailerons,
            ],
        }
      reason: for regression the paper seems to count the target, and on five sets one column more
    - {
        where: { metric: d, dataset: [a1a, a2a, a3a, a4a, a5a, a6a, a7a] },
        reason: the last features of the Adult encoding occur in no row of this subset,
      }
    - { where: { metric: d, dataset: svmguide3 }, reason: the file uses 22 feature numbers }
    - {
        where: { metric: n, dataset: [ailerons, cadata] },
        reason: the paper uses a part of this set and does not say which,
      }
