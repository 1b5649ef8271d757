//! Input at the edge of what is allowed gets an answer that names its cause.

mod common;

use common::run;

#[test]
fn a_refusal_names_what_is_too_large() {
    let copies: String = (0..28).map(|copy| format!("; D{copy} = C")).collect();
    let measures: Vec<String> = (1..=1500).map(|value| format!("P(A={value})")).collect();
    for (command, cause) in [
        (format!("variables --draw 'A, B ~ binomial(255, 1/3); C = 256A + B{copies}'"), "fewer variables"),
        (format!("variables --draw 'A ~ 1..65536' --let 's = {}'", measures.join("+")), "too many measures"),
        ("lzw --message abab --symbol-bits 1001".into(), "1000"),
    ] {
        let refusal = run(&format!("solve {command}")).err;
        assert!(refusal.contains(cause), "{refusal:.300}");
    }
}

#[test]
fn a_window_of_one_needs_no_distance() {
    let solved = run("solve lz77 --form lzss --window 1 --lookahead 4 --symbol-bits 8 --message aaaa --format json");
    assert_eq!(solved.json()["values"]["encoded_length"], (1 + 8) + (1 + 2));
}

#[test]
fn a_digit_left_over_is_named_whatever_the_code() {
    for (code, digits) in [("0 10 11", "010111"), ("0 01 110", "0011011")] {
        assert!(run(&format!("solve classify --code '{code}' --decode {digits}")).out.contains("unfinished"), "{code}");
    }
}
