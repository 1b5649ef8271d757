//! The `kraftbench` program.

fn main() -> std::process::ExitCode {
    kraftbench::run()
}
