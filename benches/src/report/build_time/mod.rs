//! Build time beside garde, in CPU seconds of a debug build, and the size of a release binary.

mod library;
mod package;
mod source;

use benches::race::{GARDE, OURS, VALIDATOR, median};

use self::library::Library;
use self::package::Package;
use super::{Selection, header, ratio, row};

const STRUCTS: usize = 200;

pub fn report(selection: &Selection) {
    let compare = |name, ours: Library, measure: &dyn Fn(&Library) -> f64| {
        if !selection.has(name) {
            return;
        }
        let (ours, garde): (Vec<_>, Vec<_>) = (0..selection.builds)
            .map(|_| (measure(&ours), measure(&library::garde())))
            .unzip();
        let (ours, garde) = (median(ours), median(garde));
        let seconds = |seconds| format!("{seconds:.1} s");
        row(name, &[seconds(ours), seconds(garde), ratio(ours / garde)]);
    };
    let cold = |library: &Library| empty(library).cold_build();
    header(&["debug build, CPU time", OURS, GARDE, "ours / garde"]);
    compare("cold, default features", library::ours(), &cold);
    compare("cold, `derive` alone", library::derive_alone(), &cold);
    compare("cold, with `json`", library::with_json(), &cold);
    compare(
        "cold, with all four formats",
        library::with_all_formats(),
        &cold,
    );
    compare(
        "200 structs with five rules each, all validated",
        library::ours(),
        &|library| many_structs(library, "all-validated", STRUCTS),
    );
    compare(
        "200 such structs, one validated",
        library::ours(),
        &|library| many_structs(library, "one-validated", 1),
    );
    compare(
        "200 such structs, all validated, with `json`",
        library::with_json(),
        &|library| many_structs(library, "all-validated", STRUCTS),
    );
}

pub fn binary_size(_: &Selection) {
    let size = |library: Library| {
        let package = Package::write(&library, "one-struct", &source::program(&library, 1, 1));
        format!("{} KB", package.binary_size() / 1000)
    };
    header(&["", OURS, VALIDATOR, GARDE]);
    row(
        "stripped release binary, one struct",
        &[library::ours(), library::validator(), library::garde()].map(size),
    );
}

fn empty(library: &Library) -> Package {
    Package::write(library, "empty", &source::program(library, 0, 0))
}

fn many_structs(library: &Library, name: &'static str, used: usize) -> f64 {
    empty(library).build();
    Package::write(library, name, &source::program(library, STRUCTS, used)).build_alone()
}
