//! Counts the pixels of a PBM or PGM image, plain or binary.
//!
//! The header is `P` and a digit, the width, the height and, for PGM, the largest grey level.

use super::{Error, Result};
use crate::text::msg;

/// An image, reduced to its histogram.
#[derive(Debug)]
pub struct Image {
    /// In pixels.
    pub width: usize,
    /// In pixels.
    pub height: usize,
    /// How many pixels have each level, from 0 to the largest allowed.
    histogram: Vec<u64>,
}

impl Image {
    /// The levels that occur, from the lowest up, each with its count.
    pub fn levels(&self) -> Vec<(String, u64)> {
        let occurring = self.histogram.iter().enumerate().filter(|(_, count)| **count > 0);
        occurring.map(|(level, &count)| (level.to_string(), count)).collect()
    }

    /// Counts the pixels, of which there must be as many as the header says.
    fn count(&mut self, pixels: impl Iterator<Item = Result<usize>>) -> Result<()> {
        let (largest, mut found) = (self.histogram.len() - 1, 0usize);
        for level in pixels {
            let level = level?;
            found += 1;
            *self.histogram.get_mut(level).ok_or_else(|| msg::image_level(found, level, largest))? += 1;
        }
        if self.width.checked_mul(self.height) != Some(found) {
            return Err(msg::image_size(self.width, self.height, found).into());
        }
        Ok(())
    }
}

/// Whether some bytes start like such an image, rather than like samples named `P1` and `P2`.
pub fn is_image(bytes: &[u8]) -> bool {
    let bytes = from_magic_number(bytes);
    let [b'P', b'1'..=b'6', next, ..] = bytes else { return false };
    let mut rest = Bytes(&bytes[2..]);
    rest.skip_blanks();
    (next.is_ascii_whitespace() || *next == b'#') && rest.0.first().is_some_and(u8::is_ascii_digit)
}

/// Reads an image that [`is_image`] has recognised.
pub fn read(bytes: &[u8]) -> Result<Image> {
    let [b'P', format, header @ ..] = from_magic_number(bytes) else { return Err(msg::image_header().into()) };
    if matches!(format, b'3' | b'6') {
        return Err(msg::image_in_colour().into());
    }
    let mut rest = Bytes(header);
    let mut field = || rest.number(usize::MAX).filter(|&number| number > 0).ok_or_else(msg::image_header);
    let (width, height) = (field()?, field()?);
    let largest = if matches!(format, b'1' | b'4') { 1 } else { field()? };
    if largest > usize::from(u16::MAX) {
        return Err(msg::image_header().into());
    }
    let mut image = Image { width, height, histogram: vec![0; largest + 1] };
    match format {
        // The pixels of a plain PBM need nothing between them.
        b'1' => image.count(rest.plain_pixels(1))?,
        b'2' => image.count(rest.plain_pixels(usize::MAX))?,
        b'4' => {
            let row_size = width.div_ceil(8);
            let rows = rest.raster(row_size.saturating_mul(height)).chunks(row_size);
            image.count(rows.flat_map(|row| bits(row).take(width)).map(Ok))?;
        }
        _ => {
            let depth = if largest > usize::from(u8::MAX) { 2 } else { 1 };
            let pixels = rest.raster(width.saturating_mul(height).saturating_mul(depth)).chunks_exact(depth);
            image.count(pixels.map(|pixel| Ok(pixel.iter().fold(0, |level, &byte| level << 8 | usize::from(byte)))))?;
        }
    }
    Ok(image)
}

/// Some bytes without the byte-order mark and the comments that an editor may put first.
fn from_magic_number(bytes: &[u8]) -> &[u8] {
    let mut rest = Bytes(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes));
    rest.skip_blanks();
    rest.0
}

/// The bits of some bytes, the most significant first.
fn bits(bytes: &[u8]) -> impl Iterator<Item = usize> {
    bytes.iter().flat_map(|byte| (0..8).rev().map(move |place| usize::from(byte >> place & 1)))
}

/// What is left to read.
struct Bytes<'a>(&'a [u8]);

impl<'a> Bytes<'a> {
    fn skip_comment(&mut self) {
        if self.0.starts_with(b"#") {
            self.0 = &self.0[self.0.iter().take_while(|byte| !b"\r\n".contains(byte)).count()..];
        }
    }

    fn skip_blanks(&mut self) {
        while self.0.first().is_some_and(|byte| byte.is_ascii_whitespace() || *byte == b'#') {
            self.0 = self.0.trim_ascii_start();
            self.skip_comment();
        }
    }

    /// The next number, of at most `most_digits`.
    fn number(&mut self, most_digits: usize) -> Option<usize> {
        self.skip_blanks();
        let (digits, rest) =
            self.0.split_at(self.0.iter().take(most_digits).take_while(|byte| byte.is_ascii_digit()).count());
        self.0 = rest;
        std::str::from_utf8(digits).ok()?.parse().ok()
    }

    fn plain_pixels(mut self, most_digits: usize) -> impl Iterator<Item = Result<usize>> {
        (1usize..).map_while(move |rank| {
            self.skip_blanks();
            if self.0.is_empty() {
                return None;
            }
            Some(self.number(most_digits).ok_or_else(|| Error::from(msg::image_pixel(rank))))
        })
    }

    /// The binary pixels, expected to take `size` bytes. One blank ends the header: the next may be a pixel.
    fn raster(mut self, size: usize) -> &'a [u8] {
        self.skip_comment();
        let raster = match self.0 {
            [b'\r', b'\n', raster @ ..] if raster.len() >= size => raster,
            other => other.get(1..).unwrap_or_default(),
        };
        match raster.split_at_checked(size) {
            Some((pixels, after)) if [&b"\n"[..], b"\r\n"].contains(&after) => pixels,
            _ => raster,
        }
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;
    use crate::testing::english;

    fn levels(bytes: &[u8]) -> String {
        assert!(is_image(bytes));
        match read(bytes) {
            Ok(image) => image.levels().iter().map(|(level, count)| format!("{level}={count}")).join(" "),
            Err(error) => english(&error.message),
        }
    }

    #[test]
    fn every_format_gives_the_counts_of_its_pixels() {
        assert_eq!(levels(b"P1 # two rows\n3 2\n101\n0 1 1\n"), "0=2 1=4");
        assert_eq!(levels(b"#note\n\n# more\nP2\n2 2\n15\n0 0\n7 7"), "0=2 7=2");
        assert_eq!(levels(b"P4\n3 2\n\xbf\x60"), "0=2 1=4");
        assert_eq!(levels(b"P2\r\n# by hand\r\n2 2\r\n255\r\n10 35 # top\r\n10 32\r\n"), "10=2 32=1 35=1");
        assert_eq!(levels(b"P5 2 2 1000\n\x01\x00\x00\x01\x01\x00\x03\xe8"), "1=1 256=2 1000=1");
    }

    #[test]
    fn binary_pixels_may_look_like_blanks_and_comments() {
        for header in ["P5 2 2 255\n", "P5\r\n2 2\r\n255\r\n", "P5#a\n2#b\n2 255#c\n", "P5 2 2 255\r"] {
            assert_eq!(levels(format!("{header}\n#\n ").as_bytes()), "10=2 32=1 35=1", "{header:?}");
        }
    }

    #[test]
    fn a_damaged_image_is_refused_with_the_cause() {
        for (bytes, said) in [
            (&b"P5 2 2 255\nabc"[..], "holds 3"),
            (b"P2 2 1 255\n1 2 3", "holds 3"),
            (b"P4 99999999999 99999999999\nab", "holds 16"),
            (b"P2 2 1 15\n1 16", "level 16"),
            (b"P2 2 1 15\n1 x", "Pixel 2"),
            (b"P2 0 1 15\n", "header"),
            (b"P5 1 1 65536\nab", "header"),
            (b"P6 1 1 255\nabc", "colour"),
        ] {
            assert!(levels(bytes).contains(said), "{}", levels(bytes));
        }
    }
}
