//! `include_dir!` cannot tell Cargo about files that do not exist yet, so this has it watch their folder.

fn main() {
    println!("cargo::rerun-if-changed=exercises");
}
