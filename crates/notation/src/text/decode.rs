//! From bytes to text with LF line ends, for a whole file or a block at a time.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::position;

/// The bytes that are waited for before the encoding is told.
const ENOUGH_TO_TELL: usize = 8;

/// The state between the blocks of one file.
#[derive(Default)]
pub struct Decoder {
    /// What may have been misread.
    pub warnings: Vec<String>,
    /// `None` as long as the text is UTF-8 with no mark.
    other: Option<encoding_rs::Decoder>,
    /// Bytes that are too few to tell the encoding, or to make a character.
    pending: Vec<u8>,
    has_started: bool,
    has_escape: bool,
    /// The last block ended with CR, so an LF now is part of that line's end.
    after_return: bool,
    /// The line ends in the earlier blocks.
    lines: usize,
}

impl Decoder {
    /// The text of the next bytes, or why they are none.
    pub fn decode(&mut self, mut bytes: Vec<u8>, is_last: bool) -> Result<String, String> {
        if !self.pending.is_empty() {
            bytes = [std::mem::take(&mut self.pending), bytes].concat();
        }
        if !self.has_started {
            if bytes.len() < ENOUGH_TO_TELL && !is_last {
                self.pending = bytes;
                return Ok(String::new());
            }
            self.has_started = true;
            self.other = marked(&bytes)?.map(Encoding::new_decoder_with_bom_removal);
        }
        let text = self.characters(bytes, is_last)?;
        let text = self.with_line_feeds(text);
        self.check_controls(&text)?;
        if !is_last {
            self.lines += text.matches('\n').count();
        }
        Ok(text)
    }

    /// Turns CR and CR LF into LF, even where a block ends between the two.
    fn with_line_feeds(&mut self, mut text: String) -> String {
        if text.is_empty() {
            return text;
        }
        if self.after_return && text.starts_with('\n') {
            text.remove(0);
        }
        self.after_return = text.ends_with('\r');
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
    }

    /// Refuses a NUL byte, and warns of the first escape code in the file.
    fn check_controls(&mut self, text: &str) -> Result<(), String> {
        if let Some(at) = text.find('\0') {
            let line = self.line(&text[..at]);
            return Err(format!("this is not a text file: line {line} has a NUL byte"));
        }
        if !self.has_escape
            && let Some(at) = text.find('\u{1b}')
        {
            self.has_escape = true;
            let line = self.line(&text[..at]);
            self.warnings
                .push(format!("line {line} has a terminal's escape code, which is read as text"));
        }
        Ok(())
    }

    /// Reads UTF-8 until some bytes are none, and from that block on another encoding.
    fn characters(&mut self, bytes: Vec<u8>, is_last: bool) -> Result<String, String> {
        if let Some(decoder) = &mut self.other {
            let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
            let mut text = String::with_capacity(room.unwrap_or(0));
            let name = decoder.encoding().name();
            let (result, _) =
                decoder.decode_to_string_without_replacement(&bytes, &mut text, is_last);
            return match result {
                DecoderResult::InputEmpty => Ok(text),
                DecoderResult::Malformed(..) | DecoderResult::OutputFull => Err(format!(
                    "the file is marked as {name}, but line {} is not",
                    self.line(&text)
                )),
            };
        }
        let (error, mut bytes) = match String::from_utf8(bytes) {
            Ok(text) => return Ok(text),
            Err(error) => (error.utf8_error(), error.into_bytes()),
        };
        let at = error.valid_up_to();
        let ends_inside_character = error.error_len().is_none();
        if ends_inside_character && !is_last {
            self.pending = bytes.split_off(at);
            return self.characters(bytes, false);
        }
        let encoding = declared(&bytes).unwrap_or_else(|| {
            let (guess, _) = WINDOWS_1252.decode_without_bom_handling(&bytes[at..=at]);
            let (byte, line) = (bytes[at], self.line(&String::from_utf8_lossy(&bytes[..at])));
            self.warnings.push(format!(
                "it is not UTF-8, so it is read as Windows-1252: byte {byte:#04x} on line {line} is '{}'",
                guess.escape_debug()
            ));
            WINDOWS_1252
        });
        self.other = Some(encoding.new_decoder_without_bom_handling());
        self.characters(bytes, is_last)
    }

    /// The number of the line on which this much of the block ends.
    fn line(&self, before: &str) -> usize {
        let (line, _) = position(before, before.len());
        self.lines + line
    }
}

/// The encoding that a byte-order mark names, or that the zero bytes show: every format here is
/// mostly ASCII, so in UTF-16 they crowd on one side.
fn marked(bytes: &[u8]) -> Result<Option<&'static Encoding>, String> {
    if bytes.starts_with(&[0xff, 0xfe, 0, 0]) || bytes.starts_with(&[0, 0, 0xfe, 0xff]) {
        return Err("UTF-32 is not read: save the file as UTF-8".to_owned());
    }
    let start = &bytes[..bytes.len().min(4096)];
    let [even, odd] =
        [0, 1].map(|side| start.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count());
    let crowds = |many: usize, few: usize| many > 2.max(start.len() / 8) && many > 8 * few;
    let unmarked = crowds(odd, even).then_some(UTF_16LE).or(crowds(even, odd).then_some(UTF_16BE));
    Ok(Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(unmarked))
}

/// The encoding that an XML declaration names. Editors leave "UTF-8" there whatever they save.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = start.strip_prefix("<?xml")?.split_once("?>")?.0;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes())
        .filter(|&encoding| encoding != UTF_8 && encoding.is_ascii_compatible())
}
