//! Pictures. Each is built once as a [`drawing::Drawing`], which is then written as SVG or as TikZ.

pub(crate) mod dot;
mod drawing;
mod grid;
pub(crate) mod hasse;
pub(crate) mod latex;
mod palette;
mod picture;
pub(crate) mod poset;
pub(crate) mod run;
pub(crate) mod supports;
mod svg;
mod tape;
pub(crate) mod text;
mod tikz;
pub(crate) mod tiles;
pub(crate) mod torus;

pub(crate) use picture::{Key, Medium, Picture};
