//! From a Turing machine to a Wang tileset that tiles a torus iff it halts.
