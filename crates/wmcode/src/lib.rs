//! The Wang-Medvedev code of a Wang system, and its realizations.
