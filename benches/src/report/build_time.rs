//! Build time beside garde, in CPU seconds of a debug build, and the size of a release binary.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use benches::race::{GARDE, OURS, VALIDATOR, median};

use super::{header, ratio, row};

const STRUCTS: usize = 200;

/// How one library spells the same program.
struct Library {
    name: &'static str,
    dependency: String,
    import: &'static str,
    /// On a name, an address, an age, an id and a list of tags.
    rules: [&'static str; 5],
    /// In place of the first, in every fifth struct. `N` stands for a number, so that all differ.
    pattern: &'static str,
}

fn ours(name: &'static str, features: &str) -> Library {
    let core = Path::new(env!("CARGO_MANIFEST_DIR")).join("../validate-core");
    Library {
        name,
        dependency: format!("validate-core = {{ path = {core:?}{features} }}"),
        import: "use validate_core::Validate;",
        rules: [
            "size(min = 3, max = 20)",
            "email",
            "range(min = 18, max = 120)",
            "not_null",
            "size(max = 5)",
        ],
        pattern: r#"pattern("[a-z]+(-[a-z0-9]+)*-N")"#,
    }
}

fn garde() -> Library {
    Library {
        name: GARDE,
        dependency: r#"garde = { version = "0.23", features = ["derive", "email", "regex"] }"#
            .into(),
        import: "use garde::Validate;",
        rules: [
            "garde(length(chars, min = 3, max = 20))",
            "garde(email)",
            "garde(range(min = 18, max = 120))",
            "garde(required)",
            "garde(length(max = 5))",
        ],
        pattern: r#"garde(pattern("^[a-z]+(-[a-z0-9]+)*-N$"))"#,
    }
}

fn validator() -> Library {
    Library {
        name: VALIDATOR,
        dependency: "validator = { version = \"0.21\", features = [\"derive\"] }\nregex = \"1\""
            .into(),
        import: r#"use validator::Validate;
            static PATTERN: std::sync::LazyLock<regex::Regex> =
                std::sync::LazyLock::new(|| regex::Regex::new("^[a-z]+(-[a-z0-9]+)*-0$").unwrap());"#,
        rules: [
            "validate(length(min = 3, max = 20))",
            "validate(email)",
            "validate(range(min = 18, max = 120))",
            "validate(required)",
            "validate(length(max = 5))",
        ],
        pattern: "validate(regex(path = *PATTERN))",
    }
}

impl Library {
    fn folder(&self) -> PathBuf {
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../target/build-time")
            .join(self.name)
    }

    /// Writes a program that derives so many structs, and validates and prints the first `used`.
    fn write(&self, structs: usize, used: usize) {
        let [name, email, age, id, tags] = self.rules;
        let (mut items, mut calls) = (String::new(), String::new());
        for n in 0..structs {
            let name = if n % 5 == 0 {
                self.pattern.replace("-N", &format!("-{n}"))
            } else {
                name.into()
            };
            items += &format!(
                "#[derive(Default, Validate)] pub struct S{n} {{ #[{name}] name: String, #[{email}] email: String, \
                 #[{age}] age: u32, #[{id}] id: Option<u64>, #[{tags}] tags: Vec<String> }}\n"
            );
            if n < used {
                calls += &format!("show(std::hint::black_box(S{n}::default()).validate());\n");
            }
        }
        let show = "fn show(outcome: Result<(), impl std::fmt::Display>) { if let Err(error) = outcome { println!(\"{error}\") } }";
        let manifest = format!(
            "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{}\n",
            self.dependency
        );
        let folder = self.folder();
        fs::create_dir_all(folder.join("src")).expect("a scratch folder");
        fs::write(folder.join("Cargo.toml"), manifest).expect("a manifest");
        fs::write(
            folder.join("src/main.rs"),
            format!("{}\n{items}{show}\nfn main() {{\n{calls}}}\n", self.import),
        )
        .expect("a program");
    }

    /// Returns the CPU seconds that cargo and all that it started have used.
    fn cargo(&self, arguments: &str) -> f64 {
        let script = format!("TIMEFORMAT='%U %S'; time cargo --quiet {arguments}");
        let mut bash = Command::new("bash");
        bash.args(["-c", &script])
            .current_dir(self.folder())
            .env("LC_ALL", "C")
            .env_remove("CARGO_TARGET_DIR");
        let output = bash.output().expect("bash starts");
        let errors = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{errors}");
        errors
            .lines()
            .last()
            .into_iter()
            .flat_map(str::split_whitespace)
            .map(|seconds| seconds.parse::<f64>().expect("seconds"))
            .sum()
    }

    fn cold_build(&self) -> f64 {
        self.write(0, 0);
        self.cargo("fetch");
        self.cargo("clean");
        self.cargo("build")
    }

    fn many_structs(&self, used: usize) -> f64 {
        self.write(STRUCTS, used);
        self.cargo("build");
        self.cargo("clean --package program");
        self.cargo("build")
    }

    fn binary_size(&self) -> String {
        self.write(1, 1);
        self.cargo("build --release --config profile.release.strip=true");
        format!(
            "{} KB",
            fs::metadata(self.folder().join("target/release/program"))
                .expect("a binary")
                .len()
                / 1000
        )
    }
}

pub fn report() {
    let (default, derive_alone, garde) = (
        ours(OURS, ""),
        ours(
            "derive",
            r#", default-features = false, features = ["derive"]"#,
        ),
        garde(),
    );
    let compare = |name, ours: &Library, measure: fn(&Library) -> f64| {
        let (ours, garde): (Vec<_>, Vec<_>) =
            (0..3).map(|_| (measure(ours), measure(&garde))).unzip();
        let (ours, garde) = (median(ours), median(garde));
        row(
            name,
            &[
                format!("{ours:.1} s"),
                format!("{garde:.1} s"),
                ratio(ours / garde),
            ],
        );
    };
    header(&["debug build, CPU time", OURS, GARDE, "ours / garde"]);
    compare("cold, default features", &default, Library::cold_build);
    compare("cold, `derive` alone", &derive_alone, Library::cold_build);
    compare(
        "200 structs with five rules each, all validated",
        &default,
        |library| library.many_structs(STRUCTS),
    );
    compare("the same, with one validated", &default, |library| {
        library.many_structs(1)
    });

    println!();
    header(&["", OURS, VALIDATOR, GARDE]);
    row(
        "stripped release binary, one struct",
        &[default, validator(), garde].map(|library| library.binary_size()),
    );
}
