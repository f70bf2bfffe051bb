//! From the rules of a table or a list to a machine.

use super::fields::movement;
use super::label::Label;
use super::shape::FinalBy;
use crate::Move;
use crate::read::token::set_once;
use crate::read::{Draft, Format, Line, Reading, Result, Token};

/// The fields of a rule. Their usual order is state, read, write, move and next.
pub(crate) type Fields<'a> = [Token<'a>; 5];

impl<'a> Draft<'a> {
    /// The name in a label, whose marks are taken note of.
    pub(crate) fn label(&mut self, label: &Token) -> Result<Token<'a>> {
        self.label_of(label, Label::new(&label.text).name)
    }

    /// The same, for a label whose name is known.
    pub(crate) fn label_of(&mut self, label: &Token, name: &str) -> Result<Token<'a>> {
        let Label { is_start, is_final, is_blank, .. } = Label::new(&label.text);
        let name = label.with(name);
        if is_start {
            set_once(&mut self.start, name.clone(), "two names are marked as the start")?;
        } else if is_blank {
            set_once(&mut self.blank, name.clone(), "two names are marked as the blank")?;
        }
        self.finals.extend(is_final.then(|| name.clone()));
        Ok(name)
    }

    /// Adds rules whose fields are in the usual order. Moves may be numbers if they are `signed`, or
    /// if one is -1.
    pub(crate) fn add(&mut self, rules: Vec<Fields<'a>>, signed: bool) -> Result<()> {
        let signed = signed || rules.iter().any(|[.., step, _]| matches!(&*step.text, "-1" | "−1"));
        for [state, read, write, step, next] in rules {
            let movement = read_move(&step, signed)?;
            [&state, &read, &write, &next].into_iter().try_for_each(Token::refuse_curly_quotes)?;
            if let Some(any) = [&state, &next].into_iter().find(|state| state.text == "*") {
                return Err(any.error("* stands for any state only in Morphett's listings"));
            }
            self.lines.push(Line { place: step.place(), state, read, write, movement, next });
        }
        Ok(())
    }

    /// The machine, with a guess for each thing that is left unsaid.
    pub(crate) fn complete(mut self, format: Format, final_by: FinalBy) -> Result<Reading> {
        if self.start.is_none() && self.options.start.is_none() {
            self.start = self.assume_start();
        }
        if self.blank.is_none() && self.options.blank.is_none() {
            self.blank = Some(self.assume_blank()?);
        }
        self.check_symbols()?;
        self.judge_names();
        self.final_by = Some(final_by);
        self.finish(format)
    }
}

fn read_move(step: &Token, signed: bool) -> Result<Move> {
    match &*step.text {
        "0" if signed => Ok(Move::S),
        "1" if signed => Ok(Move::R),
        name => movement(name).ok_or_else(|| {
            let is_far = name.parse::<i64>().is_ok_and(|cells| cells.unsigned_abs() > 1);
            let cause = if is_far { ", and moves of several cells are not supported" } else { "" };
            step.error(format!("expected a move: L, R, or S to stay; found {step}{cause}"))
        }),
    }
}
