//! A parameter on the bench.

use super::emulator::Emulator;

#[test]
fn a_parameter_is_declared_and_slid_while_results_follow() {
    let mut screen = Emulator::open("entropy", 120, 36);
    screen.keys("v").types("p = 1/2 in (0, 1)").keys("Enter Esc e Ctrl-U").types("p 1-p").keys("Esc");
    screen.shows("p = 1/2").shows("log₂p = 1 bit");
    screen.keys("[ [ [ [ [").shows("p = 1/4").shows("0.8113");
    screen.keys("v ↑").shows("For p = 1/4").lacks("For p = 1/4: H ≈");
}

#[test]
fn sliding_leaves_the_exercise_and_finds_it_again() {
    let mut screen = Emulator::open("more/in-terms-of-p", 80, 24);
    screen.shows("more/in-terms-of-p").keys("]").shows("p = 11/20").lacks("more/in-terms-of-p");
    screen.keys("v ←").shows("more/in-terms-of-p").shows("For p = 1/2");
}
