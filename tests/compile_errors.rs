//! Each file in `ui/` is named after a mistake, and has the errors that it must give beside it.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// Names the compiler whose wording the snapshots have.
const MADE_WITH: &str = "tests/ui/compiler.txt";
/// Set for a second run of the test, to the folder of cases that it takes.
const OTHER_CASES: &str = "UI_CASES";

fn files(extension: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir("tests/ui").unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|own| own == extension))
        .collect()
}

fn compiler() -> String {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let output = Command::new(rustc).arg("--version").output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn each_mistake_gives_its_error() {
    let compile_fail = |folder: &Path| trybuild::TestCases::new().compile_fail(folder.join("*.rs"));
    if let Some(folder) = env::var_os(OTHER_CASES) {
        return compile_fail(folder.as_ref());
    }
    if env::var_os("TRYBUILD").is_some_and(|mode| mode == "overwrite") {
        fs::write(MADE_WITH, compiler()).unwrap();
    }
    let made_with = fs::read_to_string(MADE_WITH).unwrap();
    if made_with.trim() == compiler().trim() {
        return compile_fail("tests/ui".as_ref());
    }
    // Past the harness, which shows nothing of a test that passes.
    let note = "so this only checks that each case fails to compile";
    writeln!(
        io::stderr(),
        "the snapshots are those of {}, {note}",
        made_with.trim()
    )
    .unwrap();
    each_case_fails();
}

/// Runs copies of the cases, whose snapshots trybuild may then write as it likes.
fn each_case_fails() {
    let copies = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    if copies.exists() {
        fs::remove_dir_all(&copies).unwrap();
    }
    fs::create_dir_all(&copies).unwrap();
    for case in files("rs") {
        fs::copy(&case, copies.join(case.file_name().unwrap())).unwrap();
    }
    let second_run = Command::new(env::current_exe().unwrap())
        .arg("each_mistake_gives_its_error")
        .env(OTHER_CASES, &copies)
        .env("TRYBUILD", "overwrite")
        .output()
        .unwrap();
    assert!(
        second_run.status.success(),
        "{}",
        String::from_utf8_lossy(&second_run.stderr)
    );
    for case in files("stderr") {
        assert!(
            copies.join(case.file_name().unwrap()).exists(),
            "{case:?} did not run"
        );
    }
}

/// The lines of each error in a snapshot.
fn errors(snapshot: &str) -> Vec<Vec<&str>> {
    let mut errors: Vec<Vec<&str>> = Vec::new();
    for line in snapshot.lines().filter(|line| !line.is_empty()) {
        if line.starts_with("error") || line.starts_with("warning") {
            errors.push(Vec::new());
        }
        errors.last_mut().unwrap().push(line);
    }
    errors
}

#[test]
fn each_error_has_at_most_twenty_lines() {
    for case in files("rs") {
        let snapshot = fs::read_to_string(case.with_extension("stderr")).unwrap();
        let errors = errors(&snapshot);
        assert!(!errors.is_empty(), "{case:?}");
        for error in errors {
            // The compiler traces a cycle of constants step by step, and no library has a say in that.
            let is_cycle = error[0].contains("GROUPS_MUST_NOT_FORM_A_CYCLE");
            assert!(error.len() <= 20 || is_cycle, "{}", error.join("\n"));
        }
    }
}

#[test]
fn no_snapshot_depends_on_whether_the_source_of_std_is_installed() {
    for snapshot in files("stderr") {
        assert!(
            !fs::read_to_string(&snapshot).unwrap().contains("$RUST"),
            "{snapshot:?}"
        );
    }
}
