title: "Joachims et al. 2009: cutting planes for structural SVMs"
citation: >-
  Thorsten Joachims, Thomas Finley and Chun-Nam John Yu, Cutting-Plane Training of Structural SVMs. Machine Learning
  77(1), pages 27-59, 2009. Tables are numbered as in the manuscript.
errata:
  - Line 6 of Algorithms 3 and 4 searches the working set. It must search all outputs.
  - The multipliers of the 1-slack dual sum to C only if the cut of the true outputs is among them.
  - The logarithm in the bound (10) can be negative, and then counts as 0.
  - The oracle's share of the parsing time is above 99% in section 4, and 98% in section 5.2.
  - The 18573781 weights of the tagger are not 43 r + 43^2 for any whole r, and the parser's 154655 far exceed its 5182 rules.
