//! Stefan O'Rear's `.tm`: a line a state, `name = write move next write move next`.

use crate::read::{Claim, Draft, Format, Line, ReadOptions, Reading, Result, Source, Token};

const START: &str = "!ENTRY";
const SYMBOLS: [&str; 2] = ["0", "1"];

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    let has_shape = |line: &str| {
        let words: Vec<&str> = line.split_whitespace().take(6).collect();
        matches!(words[..], [_, "=", "0" | "1", "L" | "R", _, "0" | "1"])
    };
    let has_start = source.code().any(|line| line.split_whitespace().next() == Some(START));
    Claim::new(has_start || source.is_mostly(has_shape), false)
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let mut draft = Draft::over(source, options, &SYMBOLS);
    draft.start = Some(Token::new(START, source.first_line()));
    source.check_rule_count(source.code())?;
    for line in source.text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        // Names hold all kinds of punctuation, `#` included.
        let fields: Vec<&str> = line.split_whitespace().take(9).collect();
        if let [name, "=", w0, m0, n0, w1, m1, n1] = fields[..] {
            draft.states.push(source.token(name));
            for (read, [write, step, next]) in SYMBOLS.into_iter().zip([[w0, m0, n0], [w1, m1, n1]])
            {
                let [state, write, step, next] =
                    [name, write, step, next].map(|it| source.token(it));
                let fields = [state, Token::given(read), write.among(&SYMBOLS)?, step, next];
                draft.lines.push(Line::new(fields, ["L", "R", ""], None)?);
            }
        } else if !line.starts_with('#') {
            let message = "expected a state with a rule for 0 and one for 1: \
                           name = write move next write move next";
            return Err(source.error(line, message));
        }
    }
    draft.check_declared(&["HALT"])?;
    draft.finish(Format::Orear)
}
