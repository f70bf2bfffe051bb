//! The stated limits. Each is checked before the memory that it guards is taken.

/// The most states × symbols of a machine, counting the states that write its input word. It is
/// also the most rules that a file may spell out.
pub(crate) const MAX_TABLE: usize = 1 << 20;

/// The most letters in an input word.
pub(crate) const MAX_INPUT: usize = 1 << 16;

/// The most characters in the name of a state or a symbol.
pub(crate) const MAX_NAME: usize = 1000;

/// The most decimal digits of an index: enough for 10,000 states and two symbols.
pub(crate) const MAX_INDEX_DIGITS: usize = 100_000;

/// The deepest nesting of RON, YAML or XML.
pub const MAX_NESTING: usize = 64;

/// The most nodes in a YAML document, tags in an XML file, or items in a list of RON or JSON.
pub(crate) const MAX_NODES: usize = 1 << 22;

/// The most nodes and bytes that the aliases of a YAML document may stand for.
pub(crate) const MAX_ALIAS_EXPANSION: usize = 1 << 22;

/// The most attributes in an XML tag, and the most namespaces in an XML file.
pub(crate) const MAX_XML_ATTRIBUTES: usize = 64;

/// The step limit of a run, unless [`Limits::steps`](crate::Limits::steps) sets another.
pub const DEFAULT_STEPS: u64 = 100_000_000;

/// The tape limit of a run, in cells, unless [`Limits::tape`](crate::Limits::tape) sets another.
pub const DEFAULT_TAPE: usize = 1 << 24;
