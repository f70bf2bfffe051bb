//! The arguments of `stats`.

use formula::{Names, Syntax};
use show::status::Status;
use show::views::stats::{self, Format};

use crate::args::{EachArgs, OutputArgs, SubjectArgs, choice};
use crate::each;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    #[command(flatten)]
    list: EachArgs,
    /// The language in which to measure the formula
    #[arg(long, default_value_t, value_parser = choice(Syntax::ALL))]
    syntax: Syntax,
    /// The names with which to measure it
    #[arg(long, default_value_t, value_parser = choice(Names::ALL))]
    names: Names,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let format = args.out.format()?;
    if args.list.each {
        let json = each::is_json(format, [Format::Text, Format::Json])?;
        let answerer = stats::each(args.subject.reducer(json)?, args.syntax, args.names);
        return each::run(&args.subject.input, &answerer, json, &args.out.to);
    }
    stats::write(&args.subject.load()?, args.syntax, args.names, format, &args.out.output())
}
