//! Turing machines: readers, normal form, index and runs.
