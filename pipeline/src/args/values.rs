//! Options whose value is one of a list.

use std::fmt::Display;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use show::output::Formats;

/// One of `all`, by its displayed name.
pub(crate) fn choice<T>(all: &'static [T]) -> impl TypedValueParser<Value = T>
where
    T: Copy + Display + Send + Sync,
{
    let named = move |name: String| {
        all.iter().copied().find(|value| value.to_string() == name).ok_or("no such value")
    };
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(named)
}

pub(super) fn format<F: Formats>() -> impl TypedValueParser<Value = F> {
    let value = |format: &F| PossibleValue::new(format.to_string()).aliases(format.alias());
    PossibleValuesParser::new(F::ALL.iter().map(value))
        .try_map(|name| F::named(&name).ok_or("no such value"))
}
