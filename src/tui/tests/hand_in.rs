//! A student exports their answers.

use super::emulator::Emulator;

#[test]
fn answers_are_exported_from_practice_checked_or_not_and_the_solution_is_not_offered() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    screen.keys("c").types("0 100 101 110 1110 1111").keys("Enter Tab Tab Tab").types("2,25 \"bits\"");
    screen.keys("Esc x").shows("your answers, to hand in").lacks("latex").keys("→ Enter");
    let fields: Vec<&str> = screen.copied.lines().filter(|line| !line.starts_with('#') && !line.is_empty()).collect();
    assert_eq!(fields[..2], ["name = ", "exercise = \"sendrier/huffman\""]);
    assert_eq!(fields[2..9].join(" "), r#"1 = """ a = 0 b = 100 c = 101 d = 110 e = 1110 f = 1111""""#);
    assert_eq!(fields[9..], ["2 = ", "3 = ", "4 = '2,25 \"bits\"'", "5 = ", "6 = "]);
    screen.keys("x Enter").shows("huffman-answers.txt");
}

#[test]
fn the_export_menu_of_the_bench_names_the_answers_to_an_own_problem() {
    let mut screen = Emulator::open("huffman", 80, 24);
    screen.keys("c Tab").types("1.5").keys("Esc w x").shows("latex").keys(&["↓"; 20].join(" ")).keys("→ Enter");
    assert!(screen.copied.contains("\nentropy = \"1.5\"\n") && !screen.copied.contains("\nexercise ="));
}
