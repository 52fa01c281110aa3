//! Each file in `ui/` is named after a mistake, and has the errors that it must give beside it.

#[test]
fn each_mistake_gives_its_error() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
