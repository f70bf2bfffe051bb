//! From bytes to text with LF line ends.

use anyhow::{Context, bail};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, and warnings of what may have been misread.
pub(super) fn decode(bytes: Vec<u8>) -> anyhow::Result<(String, Vec<String>)> {
    let (mut text, guess) = characters(bytes)?;
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    if let Some(at) = text.find('\0') {
        bail!("this is not a text file: line {} has a NUL byte", line_of(text.as_bytes(), at));
    }
    let colours = text.find('\u{1b}').map(|at| {
        format!(
            "line {} has a terminal's escape code, which is read as text",
            line_of(text.as_bytes(), at)
        )
    });
    unfence(&mut text);
    Ok((text, guess.into_iter().chain(colours).collect()))
}

/// Empties the first and last lines of a Markdown code block, as copied from a chat or a wiki.
fn unfence(text: &mut String) {
    let (start, block) = (text.len() - text.trim_start().len(), text.trim());
    let Some((first, rest)) = block.strip_prefix("```").and_then(|block| block.split_once('\n'))
    else {
        return;
    };
    if first.trim().chars().all(char::is_alphanumeric) && rest.ends_with("\n```") {
        let (first_end, end) = (start + "```".len() + first.len(), start + block.len());
        text.truncate(end - "```".len());
        text.replace_range(start..first_end, "");
    }
}

fn characters(bytes: Vec<u8>) -> anyhow::Result<(String, Option<String>)> {
    if bytes.starts_with(&[0xff, 0xfe, 0, 0]) || bytes.starts_with(&[0, 0, 0xfe, 0xff]) {
        bail!("UTF-32 is not read: save the file as UTF-8");
    }
    if let Some((encoding, mark)) =
        Encoding::for_bom(&bytes).or_else(|| Some((unmarked_utf16(&bytes)?, 0)))
    {
        return Ok((strictly(encoding, &bytes[mark..])?, None));
    }
    let error = match String::from_utf8(bytes) {
        Ok(text) => return Ok((text, None)),
        Err(error) => error,
    };
    let (bytes, at) = (error.as_bytes(), error.utf8_error().valid_up_to());
    if let Some(encoding) = declared(bytes) {
        return Ok((strictly(encoding, bytes)?, None));
    }
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let guess = text.chars().nth(at).unwrap_or(char::REPLACEMENT_CHARACTER);
    let warning = format!(
        "it is not UTF-8, so it is read as Windows-1252: byte {:#04x} on line {} is {guess:?}",
        bytes[at],
        line_of(bytes, at)
    );
    Ok((text.into_owned(), Some(warning)))
}

fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> anyhow::Result<String> {
    let strict = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    strict.map(String::from).with_context(|| {
        let (lossy, _) = encoding.decode_without_bom_handling(bytes);
        let line = line_of(lossy.as_bytes(), lossy.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        format!("the file is marked as {}, but line {line} is not", encoding.name())
    })
}

/// Every format here is mostly ASCII, so in UTF-16 the zero bytes crowd on one side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(4096)];
    let [even, odd] =
        [0, 1].map(|side| start.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count());
    let crowds = |many: usize, few: usize| many > 2.max(start.len() / 8) && many > 8 * few;
    [(UTF_16LE, crowds(odd, even)), (UTF_16BE, crowds(even, odd))]
        .into_iter()
        .find(|guess| guess.1)
        .map(|guess| guess.0)
}

/// The encoding that an XML declaration names. Editors leave "UTF-8" there whatever they save.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = start.strip_prefix("<?xml")?.split_once("?>")?.0;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes())
        .filter(|&encoding| encoding != UTF_8 && encoding.is_ascii_compatible())
}

fn line_of(bytes: &[u8], at: usize) -> usize {
    bytes[..at].iter().filter(|&&byte| byte == b'\n').count() + 1
}
