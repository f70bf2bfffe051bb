//! The formula of Medvedev logic that recognizes a Wang-Medvedev code.
