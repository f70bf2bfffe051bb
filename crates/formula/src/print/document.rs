//! The whole file: comments, definitions, clauses, Γ → e_r.

use wmcode::Role;

pub(super) use super::frame::BATCH;
use super::frame::{BATCH_BREAK, DECLARATION};
use super::template::Template;
use super::{Printer, Sink};
use crate::description::{self, Domain, Expr, Index, Item, Stem, T};
use crate::{Form, Syntax};

impl Printer<'_> {
    pub(super) fn document(&self, form: Form, header: &[String], sink: &mut dyn Sink) {
        let once = |sink: &mut dyn Sink, text: &str| sink.lines(&Template::of(text), &Domain::Once);
        let root = self.spelling(Stem::Variable(Role::Root)).before;
        once(sink, &self.syntax.preamble(header, form));
        if self.syntax == Syntax::Coq {
            self.declare_variables(sink);
        }
        description::definitions(self.code, form, &mut |item| match item {
            Item::Section(_, heading) => once(sink, &self.syntax.heading(&heading)),
            Item::Definition { name, body, domain } => {
                sink.lines(&self.definition(&name, &body), &domain)
            }
            Item::Clause { .. } => unreachable!("definitions have no clauses"),
        });
        once(sink, &self.syntax.opening(&root));
        let (mut section, mut schemas, mut clauses) = (String::new(), 0, 0);
        description::clauses(self.code, form, &mut |item| match item {
            Item::Section(part, heading) => {
                section = part.map(|part| part.to_string().to_lowercase()).unwrap_or_default();
                schemas = 0;
                once(sink, &self.syntax.heading(&heading));
            }
            Item::Clause { body, domain } => {
                sink.clauses(
                    &self.clause(&body, &domain, &format!("{section}_{schemas}"), clauses == 0),
                    &domain,
                );
                schemas += 1;
                clauses += domain.count(self.code);
            }
            Item::Definition { .. } => unreachable!("definitions come first"),
        });
        once(sink, &self.syntax.closing(&root, clauses));
    }

    fn declare_variables(&self, sink: &mut dyn Sink) {
        for family in Role::FIXED.into_iter().chain(Role::FAMILIES) {
            let mut line = Template::of(DECLARATION[0]);
            self.expression(&Expr::variable(family.with(T)), &mut line);
            let domain = family
                .tile()
                .map_or(Domain::Once, |()| Domain::Up(0..self.code.system().tile_count()));
            sink.lines(line.text(DECLARATION[1]), &domain);
        }
    }

    fn definition(&self, name: &Expr, body: &Expr) -> Template {
        let (start, middle, end) = match self.syntax {
            Syntax::Text => ("let ", " = ", ";\n"),
            Syntax::Tptp => ("fof(def_", ", axiom, (", ")).\n"),
            Syntax::Coq => ("Definition ", " : Prop := ", ".\n"),
            Syntax::Latex => ("\\entry $", " := ", "$\n"),
        };
        let mut line = Template::of(start);
        self.expression(name, &mut line);
        line.text(middle);
        if self.syntax == Syntax::Tptp {
            self.expression(name, &mut line);
            self.operand(body, line.text(" <=> "));
        } else {
            self.expression(body, &mut line);
        }
        line.text(end);
        line
    }

    fn clause(&self, body: &Expr, domain: &Domain, label: &str, first: bool) -> Template {
        let mut line = Template::default();
        if self.syntax == Syntax::Tptp {
            line.text("fof(").text(label);
            match domain {
                Domain::Once => &mut line,
                Domain::Up(_) | Domain::Down(_) => line.text("_").number(0, T),
                Domain::Forbidden(_) => line.text("_").number(0, T).text("_").number(0, Index::U),
            };
        }
        let [before, after] = self.syntax.around_clause(first);
        self.expression(body, line.text(before));
        line.text(after);
        line
    }

    /// What stands before clause number t · [`BATCH`], for each t ≥ 1.
    pub(super) fn batch_break(&self) -> Option<Template> {
        (self.syntax == Syntax::Coq).then(|| {
            let [start, middle, end] = BATCH_BREAK;
            let mut line = Template::of(start);
            line.number(0, T).text(middle).number(0, Index::T(-1)).text(end);
            line
        })
    }
}
