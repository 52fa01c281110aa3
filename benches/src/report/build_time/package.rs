//! A program on disk. It stays in `target/build-time/<library>/<name>`, to be profiled.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::library::Library;

pub struct Package {
    folder: PathBuf,
    name: &'static str,
}

impl Package {
    /// The packages of one library share a target folder, and so their compiled dependencies.
    pub fn write(library: &Library, name: &'static str, source: &str) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../target/build-time");
        let folder = root.join(library.name).join(name);
        let manifest = format!(
            "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{}\n",
            library.dependencies
        );
        for (file, text) in [
            ("Cargo.toml", &*manifest),
            ("src/main.rs", source),
            (".cargo/config.toml", "build.target-dir = \"../target\"\n"),
        ] {
            let path = folder.join(file);
            fs::create_dir_all(path.parent().expect("a folder")).expect("a scratch folder");
            fs::write(path, text).expect("a scratch file");
        }
        Self { folder, name }
    }

    /// CPU seconds to build it with all its dependencies.
    pub fn cold_build(&self) -> f64 {
        self.cargo("fetch");
        self.cargo("clean");
        self.cargo("build")
    }

    pub fn build(&self) {
        self.cargo("build");
    }

    /// CPU seconds to build it once its dependencies are built.
    pub fn build_alone(&self) -> f64 {
        self.cargo(&format!("clean --package {}", self.name));
        self.cargo("build")
    }

    /// Bytes of its stripped release binary.
    pub fn binary_size(&self) -> u64 {
        self.cargo("build --release --config profile.release.strip=true");
        let binary = self.folder.join("../target/release").join(self.name);
        fs::metadata(binary).expect("a binary").len()
    }

    /// Returns the CPU seconds that cargo and all that it started have used.
    fn cargo(&self, arguments: &str) -> f64 {
        let script = format!("TIMEFORMAT='%U %S'; time cargo --quiet {arguments}");
        let mut bash = Command::new("bash");
        bash.args(["-c", &script])
            .current_dir(&self.folder)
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
}
