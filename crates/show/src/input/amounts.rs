//! The counts, sizes and times that options take.

use std::time::Duration;

/// A whole number, which may be written `1_000`, `1,000` or `1e9`.
pub fn count<T: TryFrom<u128>>(text: &str) -> Result<T, String> {
    let number = scaled(text, 1).filter(|_| !text.contains('.') || text.contains(['e', 'E']));
    let number = number.ok_or("expected a whole number, such as 1000000 or 1e6")?;
    T::try_from(number).map_err(|_| format!("it is past the limit of 2^{} - 1", 8 * size_of::<T>()))
}

/// A number of bytes, perhaps with a unit: `50MB`, `1.5GiB`.
pub fn size(text: &str) -> Result<u128, String> {
    let lower = text.trim().to_lowercase();
    let (number, unit) = lower.split_at(lower.trim_end_matches(char::is_alphabetic).len());
    let unit = unit.strip_suffix('b').unwrap_or(unit);
    let (prefix, base) = unit.strip_suffix('i').map_or((unit, 1000_u128), |prefix| (prefix, 1024));
    let power = ["", "k", "m", "g", "t", "p", "e"].into_iter().position(|known| known == prefix);
    let bytes = power.and_then(|power| scaled(number.trim(), base.pow(power as u32)));
    bytes.ok_or_else(|| "expected a size, such as 50MB or 4GiB".to_owned())
}

/// A size as [`size`] reads it, in the largest unit that it is a multiple of.
pub fn spelt_size(bytes: u128) -> String {
    let units = [("GiB", 1 << 30), ("GB", 1_000_000_000), ("MiB", 1 << 20), ("MB", 1_000_000)];
    let (name, unit) =
        units.into_iter().find(|(_, unit)| bytes.is_multiple_of(*unit)).unwrap_or(("", 1));
    format!("{}{name}", bytes / unit)
}

/// A decimal number times `unit`, rounded down.
fn scaled(text: &str, unit: u128) -> Option<u128> {
    let is_grouped = text.split(',').skip(1).all(|group| group.len() == 3);
    let plain = text.replace(['_', ','], "");
    let (digits, exponent) = plain.split_once(['e', 'E']).unwrap_or((&plain, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let number = format!("{whole}{fraction}").parse::<u128>().ok().filter(|_| is_grouped)?;
    let product =
        number.checked_mul(unit)?.checked_mul(10_u128.checked_pow(exponent.parse().ok()?)?)?;
    Some(product / 10_u128.checked_pow(fraction.len() as u32)?)
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok();
    seconds
        .and_then(|s| Duration::try_from_secs_f64(s).ok())
        .ok_or_else(|| "expected a number of seconds".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_sizes() {
        assert_eq!(
            ["12", "1_000", "47,176,870", "1e8", "2.5e3"].map(count::<u64>),
            [12, 1000, 47_176_870, 100_000_000, 2500].map(Ok)
        );
        assert!(
            ["", "-1", "1.5", "1,5", "1e99", "1e20", "x"]
                .into_iter()
                .all(|text| count::<u64>(text).is_err())
        );
        assert_eq!(
            ["7", "7B", "2k", "50 MB", "4GiB", "1.5KiB", "1e3"].map(size),
            [7, 7, 2000, 50_000_000, 4 << 30, 1536, 1000].map(Ok)
        );
        assert!(["", "GB", "1 parsec", "-1MB"].into_iter().all(|text| size(text).is_err()));
        assert_eq!([2 << 30, 64_000_000, 1536].map(spelt_size), ["2GiB", "64MB", "1536"]);
    }
}
