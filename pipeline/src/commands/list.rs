//! The commands, with their lines of help and their examples.

use show::status::Status;

use super::{
    check, code, countermodel, decide, extract, formula, machine, manual, prove, realization,
    refute, report, run, stats, tiles, tiling, verify,
};

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Show a machine, or convert it
    #[command(
        after_help = "Examples:\n  pipeline machine 1RB1LB_1LA1RZ --padded\n  pipeline machine palindrome.yaml -o palindrome.ron"
    )]
    Machine(machine::Args),
    /// Run a machine: whether it halts, its steps, and its final tape
    #[command(
        after_help = "Examples:\n  pipeline run machines/bb5.ron\n  pipeline run machines/increment.ron --input 111\n  pipeline run holdouts.txt --each --max-time 10"
    )]
    Run(run::Args),
    /// Show the tileset D_M, each tile with its meaning
    #[command(
        after_help = "Examples:\n  pipeline tiles machines/bb2.ron --all\n  pipeline tiles machines/bb2.ron --relations -o system.json"
    )]
    Tiles(tiles::Args),
    /// Show the Wang-Medvedev code: roles, supports, demands (D1)-(D7), the table (M1)-(M12)
    #[command(
        after_help = "Examples:\n  pipeline code machines/wang/checkerboard.ron --all\n  pipeline code machines/wang/lonely.ron --without D5 -o code.json"
    )]
    Code(code::Args),
    /// Write the formula α; the same as giving no command
    #[command(
        after_help = "Examples:\n  pipeline formula machines/bb2.ron > bb2.formula\n  pipeline formula machines/goldbach25.ron --form compact -o goldbach.p"
    )]
    Formula(formula::Args),
    /// Give the exact size of every stage, without writing any
    #[command(after_help = "Example:\n  pipeline stats machines/bb5.ron --format json")]
    Stats(stats::Args),
    /// Give a torus tiling: from the run of a machine, or by search
    #[command(
        after_help = "Examples:\n  pipeline tiling machines/bb2.ron -o bb2.svg\n  pipeline tiling machines/wang/kari.ron --max-height 10"
    )]
    Tiling(tiling::Args),
    /// Show the realization of section 4: states, blocklists and responses, or how they check one cell; for another code, search for one
    #[command(
        after_help = "Examples:\n  pipeline realization machines/bb2.ron --state c_3_2\n  pipeline realization machines/bb2.ron --role column_sep\n  pipeline realization machines/bb2.ron --cell 9,3 --tile 130"
    )]
    Realization(realization::Args),
    /// Write the valuation of section 5 that refutes α
    #[command(after_help = "Example:\n  pipeline countermodel machines/bb2.ron -o bb2.json")]
    Countermodel(countermodel::Args),
    /// Decide whether a countermodel refutes a formula, from these two files alone
    #[command(after_help = "Example:\n  pipeline check bb2.formula bb2.json")]
    Check(check::Args),
    /// Read the torus, and a machine's run, back out of a countermodel
    #[command(after_help = "Example:\n  pipeline extract machines/bb2.ron bb2.json")]
    Extract(extract::Args),
    /// Run the whole round trip, with a line for each check, and give the verdict on α
    #[command(
        after_help = "Examples:\n  pipeline verify machines/bb3.ron\n  pipeline verify machines/wang/checkerboard.ron --form compact\n  pipeline verify machines/toy-demand.json"
    )]
    Verify(verify::Args),
    /// Write a Coq proof that α is in ML iff the machine never halts, with the verdict if it is known; or of the verdict on a formula
    #[command(
        after_help = "Examples:\n  pipeline prove machines/bb5.ron --dir bb5 && make -C bb5\n  pipeline prove machines/cycler.ron --construction small --dir cycler\n  pipeline prove --formula '~p | ~~p' --dir wem"
    )]
    Prove(prove::Args),
    /// Decide whether a formula of your own is in ML, with a derivation or a countermodel
    #[command(
        after_help = "Examples:\n  pipeline decide '(~p -> q | r) -> (~p -> q) | (~p -> r)'\n  pipeline decide problem.p -o answer.json\n  pipeline decide problem.p --certificate answer.json"
    )]
    Decide(decide::Args),
    /// Search for the least frame F_n that refutes a formula
    #[command(
        after_help = "Examples:\n  pipeline refute '~p | ~~p' --format text\n  pipeline refute problem.p --dimacs 8 -o problem.cnf"
    )]
    Refute(refute::Args),
    /// Write one HTML page with every stage, the checks and the verdict
    #[command(after_help = "Example:\n  pipeline report machines/bb3.ron -o bb3.html")]
    Report(report::Args),
    /// Write a completion script for a shell
    #[command(
        after_help = "Example:\n  pipeline completions bash > ~/.local/share/bash-completion/completions/pipeline"
    )]
    Completions(manual::CompletionsArgs),
    /// Write the man page
    #[command(
        after_help = "Examples:\n  pipeline man | man -l -\n  pipeline man --dir ~/.local/share/man/man1"
    )]
    Man(manual::ManArgs),
}

impl Command {
    /// `definition` gives the whole command line, from which the manual is generated.
    pub(crate) fn run(self, definition: fn() -> clap::Command) -> anyhow::Result<Status> {
        match self {
            Self::Machine(args) => machine::run(&args),
            Self::Run(args) => run::run(&args),
            Self::Tiles(args) => tiles::run(&args),
            Self::Code(args) => code::run(&args),
            Self::Formula(args) => formula::run(&args),
            Self::Stats(args) => stats::run(&args),
            Self::Tiling(args) => tiling::run(&args),
            Self::Realization(args) => realization::run(&args),
            Self::Countermodel(args) => countermodel::run(&args),
            Self::Check(args) => check::run(&args),
            Self::Extract(args) => extract::run(&args),
            Self::Verify(args) => verify::run(&args),
            Self::Prove(args) => prove::run(&args),
            Self::Decide(args) => decide::run(&args),
            Self::Refute(args) => refute::run(&args),
            Self::Report(args) => report::run(&args),
            Self::Completions(args) => manual::completions(&args, definition()),
            Self::Man(args) => manual::man(&args, definition()),
        }
    }
}
