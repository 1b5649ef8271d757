//! The one place where bytes become text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

use super::Result;
use crate::text::msg;

/// Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and cleans the text.
pub fn decode(bytes: &[u8]) -> Result<String> {
    decode_unchanged(bytes).map(|text| clean(&text))
}

/// The same before any cleaning, so that the line ends are still those of the bytes.
pub fn decode_unchanged(bytes: &[u8]) -> Result<String> {
    refuse_spreadsheet(bytes)?;
    let (encoding, body) = match (Encoding::for_bom(bytes), unmarked_utf16(bytes)) {
        (Some((encoding, mark)), _) => (encoding, &bytes[mark..]),
        (None, Some(encoding)) => (encoding, bytes),
        (None, None) => match std::str::from_utf8(bytes) {
            Ok(text) => return Ok(text.into()),
            // "Ã©" is no Windows-1252 text but a UTF-8 "é", in a file that is damaged elsewhere.
            Err(_) if bytes.windows(2).any(|pair| matches!(pair, [0xc3, 0x80..=0xbf] | [0xe2, 0x80])) => {
                (encoding_rs::UTF_8, bytes)
            }
            Err(_) => (WINDOWS_1252, bytes),
        },
    };
    let text = encoding.decode_without_bom_handling_and_without_replacement(body);
    text.map(String::from).ok_or_else(|| msg::broken_encoding(encoding.name()).into())
}

/// Names a workbook as such. It is a ZIP archive, in which the names of the parts are not compressed.
pub(crate) fn refuse_spreadsheet(bytes: &[u8]) -> Result<()> {
    let holds = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
    let extension = match bytes {
        [b'P', b'K', 3, 4, ..] if holds(b"xl/workbook") || holds(b"xl/worksheets") => ".xlsx",
        [b'P', b'K', 3, 4, ..] if holds(b"opendocument.spreadsheet") => ".ods",
        [0xd0, 0xcf, 0x11, 0xe0, ..] if holds(b"W\0o\0r\0k\0b\0o\0o\0k") => ".xls",
        _ => return Ok(()),
    };
    Err(msg::spreadsheet_file(extension).into())
}

/// Latin text in UTF-16 has a zero in most of its odd bytes, or most of its even ones.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let mostly_zero =
        |parity: usize| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() * 4 > bytes.len();
    match (bytes.len().is_multiple_of(2), mostly_zero(0), mostly_zero(1)) {
        (true, false, true) => Some(UTF_16LE),
        (true, true, false) => Some(UTF_16BE),
        _ => None,
    }
}

/// Line feeds for every kind of line end, composed accents, and no byte-order mark.
pub fn clean(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}');
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() };
    if text.is_ascii() { text } else { text.nfc().collect() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_workbook_is_named_as_such() {
        let ods = b"PK\x03\x04\x14\0mimetypeapplication/vnd.oasis.opendocument.spreadsheetPK";
        for (bytes, extension) in [(&b"PK\x03\x04\x14\0xl/workbook.xml\xc3\xa9\xff"[..], ".xlsx"), (ods, ".ods")] {
            assert!(crate::testing::english(&decode(bytes).unwrap_err().message).contains(extension));
        }
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        let text = "é=1\r\nb=2\r";
        let utf16 = |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
        let marked = format!("\u{feff}{text}");
        let files = [
            marked.clone().into(),
            utf16(u16::to_le_bytes, &marked),
            utf16(u16::to_be_bytes, &marked),
            utf16(u16::to_le_bytes, text),
            b"\xe9=1\nb=2\n".to_vec(),
            "e\u{301}=1\nb=2\n".into(),
        ];
        for bytes in files {
            assert_eq!(decode(&bytes).unwrap(), "é=1\nb=2\n");
        }
    }
}
