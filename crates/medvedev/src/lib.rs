//! Formulas, exact forcing on Medvedev frames, and countermodel search.
