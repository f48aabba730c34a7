title: "Schölkopf and Smola 2002: implementation of kernel machines"
citation: >-
  B. Schölkopf and A. J. Smola, Learning with Kernels, chapter 10. MIT Press, 2002. The chapter has no table of results;
  the figures here come from its prose and captions.
errata:
  - The stopping rule (10.9) compares a gap and a risk that are scaled differently.
  - The interior-point system (10.47) and (10.48) lacks a term and has a wrong sign, and diverges as printed.
  - The linear term has the wrong sign in (10.49) and (10.51).
  - Algorithm 10.1 mixes up its two kernel blocks and the new column.
  - The gradient steps (10.94), (10.95) and (10.98) lack the factor 1 / m.
  - The dual (10.106) belongs to half the squared hinge loss.
  - The online updates (10.132) and (10.134) move the margin the wrong way, and (10.139) and (10.140) lack the rate.
  - Figure 10.2 gives abalone 13 dimensions. It has 8 attributes.
