title: "Lee and Jang 2009: fixed-threshold SMO for structured SVMs"
citation: >-
  Changki Lee and Myung-Gil Jang, Fast Training of Structured SVM Using Fixed-Threshold Sequential Minimal
  Optimization. ETRI Journal, 2009.
errata:
  - (18) and (19) omit the slack that an example's outputs share, so they are not the optimality conditions. With more than two outputs FSMO stops short of the optimum.
  - The prose clips each multiplier to C/n. The bound is on their sum within an example, as in the listing.
  - The searches of both applications omit the loss, which Algorithm 1 includes.
  - Algorithm 1 solves the dual after every new constraint, which cannot take linear time. We solve after 100.
  - The abstract's exponent of 1.8 for SVM-Struct is in no experiment; the largest is 1.7.
