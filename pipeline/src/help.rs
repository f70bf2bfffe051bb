//! The help of the program as a whole. It fits a small terminal, and each command has its own.

const ABOUT: &str = "\
pipeline turns a Turing machine into a formula α that is in Medvedev logic, ML,
iff the machine never halts, as in Pawlowski's proof (arXiv:2609.11576).

Usage: pipeline COMMAND INPUT [OPTIONS]
       pipeline INPUT [OPTIONS]           the same as `pipeline formula`";

const EXAMPLES: &str = "\
Examples:
  pipeline verify machines/bb2.ron              is this machine's α in ML?
  pipeline machines/bb2.ron > bb2.formula       write α
  pipeline stats 1RB1LB_1LA1RZ                  a machine may be typed
  pipeline report machines/bb2.ron -o bb2.html  every stage on one page
  pipeline decide '~p | ~~p'                    is a formula of your own in ML?";

const COMMANDS: &str = "\
The verdict on a machine, on tiles or on a code:
  verify        Say whether α is in ML, and check the evidence
  prove         Write a proof of that for Coq to check
  report        Write one web page with every stage and the verdict
From the machine to α:
  machine       Show a machine, or convert it
  tiles         Show its tiles
  code          Show the roles and the demands that the tiles become
  formula       Write α
  stats         Give the size of every stage, without writing any
From a halting run to a countermodel, and back:
  run           Run a machine
  tiling        Give a torus of tiles, from the run or by search
  realization   Show the sets that the torus becomes
  countermodel  Write the valuation that refutes α
  extract       Read the torus and the run back out of a countermodel
A formula of your own:
  decide        Say whether it is in ML, and why
  refute        Search for the least frame that refutes it
  check         Say whether a countermodel refutes it
For your shell:
  completions   Write a completion script
  man           Write the man page";

const STATUS: &str = "\
Exit status:
  0  done, or yes      2  bad input or usage, or a failed read or write
  1  a definite no     3  a limit on the work was reached";

const MORE: &str = "\
`pipeline COMMAND --help` has the options, and `pipeline --version` the version.
New here? Follow the tutorial, docs/tutorial.md in the source.";

/// It leaves out the options of `formula`, which work without that command too.
pub(crate) fn whole() -> String {
    [ABOUT, EXAMPLES, COMMANDS, STATUS, MORE].join("\n\n")
}

/// What the man page has after its own lists of options and commands.
pub(crate) fn after_the_lists() -> String {
    [EXAMPLES, STATUS].join("\n\n")
}
