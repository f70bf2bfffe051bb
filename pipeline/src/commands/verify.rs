//! The arguments of `verify`.

use show::output::Encoding;
use show::status::Status;
use show::views::verify::{self, Format, Found};

use crate::args::{EachArgs, FormulaArgs, OutputArgs, WitnessArgs};
use crate::each;
use crate::terminal::Terminal;

#[derive(clap::Args)]
#[command(mut_arg("tiling", |arg| arg.conflicts_with("each")))]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    list: EachArgs,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, form) = (args.out.format()?, args.formula.form);
    let (input, witness) = (&args.witness.subject, args.witness.options(Some(&args.formula)));
    if args.list.each {
        let json = each::is_json(format, [Format::Text, Format::Json])?;
        let answerer = verify::each(input.reducer(json)?, form, &witness.limits);
        return each::run(&input.input, &answerer, json, &args.out.to);
    }
    let subject = input.load()?;
    let (found, out) = (Found::new(&subject, &witness, &Terminal)?, args.out.output());
    let data = |encoding| verify::write(&found, form, encoding, &out);
    match format {
        Format::Text => {
            args.out.to.file.live(|to| verify::live(&found, form, out.all, to, &Terminal))
        }
        Format::Ron => data(Encoding::Ron),
        Format::Json => data(Encoding::Json),
    }
}
