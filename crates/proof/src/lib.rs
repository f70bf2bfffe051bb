//! The reduction in Coq. The library is in the folder `coq`.
