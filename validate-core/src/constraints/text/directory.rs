//! `directory` and `not_directory`.

use std::path::Path;

use super::validates_text;
use crate::constraints::unit_constraint;
use crate::engine::{ConstraintValidator, Context};
use crate::rule::explain_misuse;
use crate::value::{Snapshot, ToValue};

macro_rules! path_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $message:ident, $misuse:literal, is_dir: $is_dir:literal) => {
        unit_constraint! {
            $(#[$doc])*
            ///
            /// It asks the file system, and follows symbolic links. A path that cannot be read fails.
            $name, $code, $message
        }

        impl ConstraintValidator<Path> for $name {
            fn is_valid(&self, path: &Path, _ctx: &mut Context<'_>) -> bool {
                is_dir(path) == Some($is_dir)
            }

            fn snapshot(&self, path: &Path) -> Snapshot {
                path.to_snapshot()
            }
        }

        validates_text!($name, |_, text| is_dir(Path::new(text)) == Some($is_dir));
        explain_misuse!(for $name, $misuse, "it applies to `Path`, `PathBuf` and text");
    };
}

path_constraint! {
    /// `#[directory]`: a path or a text names an existing directory.
    Directory, "directory", DIRECTORY, "`directory` does not apply to `{Self}`", is_dir: true
}

path_constraint! {
    /// `#[not_directory]`: a path or a text names something that exists and is not a directory.
    NotDirectory, "not_directory", NOT_DIRECTORY, "`not_directory` does not apply to `{Self}`", is_dir: false
}

fn is_dir(path: &Path) -> Option<bool> {
    path.metadata().ok().map(|metadata| metadata.is_dir())
}
