//! `directory` and `not_directory`.

use std::io::ErrorKind::{InvalidInput, NotADirectory, NotFound};
use std::path::Path;

use super::declare::validates_text;
use crate::constraints::declare::{mapped, unit_constraint};
use crate::engine::{ConstraintValidator, Context};
use crate::rule::explain_misuse;
use crate::value::{Snapshot, ToValue};

macro_rules! path_constraint {
    ($(#[$doc:meta])* $name:ident, $code:literal, $message:literal, $misuse:literal, is_dir: $is_dir:literal) => {
        unit_constraint! {
            $(#[$doc])*
            ///
            /// It asks the file system, and follows symbolic links. A path that cannot be read fails.
            $name, $code, $message
        }

        impl ConstraintValidator<Path> for $name {
            #[inline]
            fn is_valid(&self, path: &Path, ctx: &mut Context<'_>) -> bool {
                is_dir(path, ctx) == Some($is_dir)
            }

            #[inline]
            fn snapshot(&self, path: &Path) -> Snapshot {
                path.to_snapshot()
            }
        }

        validates_text!($name, |this, text, ctx| this.is_valid(Path::new(text), ctx));
        explain_misuse!(for $name, $misuse, "it applies to `Path`, `PathBuf` and text");
        mapped!($name, |_| Typed::new::<Path>($name).or(Typed::new::<str>($name)).into());
    };
}

path_constraint! {
    /// `#[directory]`: a path or a text names an existing directory.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::Directory};
    ///
    /// assert!(Directory.accepts("."));
    /// assert!(!Directory.accepts("no such folder"));
    /// ```
    Directory, "directory", "must be an existing directory",
    "`directory` does not apply to `{Field}`", is_dir: true
}

path_constraint! {
    /// `#[not_directory]`: a path or a text names something that exists and is not a directory.
    ///
    /// ```
    /// use validate_core::{ConstraintValidator, constraints::NotDirectory};
    ///
    /// assert!(NotDirectory.accepts("Cargo.toml"));
    /// assert!(!NotDirectory.accepts("."));
    /// ```
    NotDirectory, "not_directory", "must exist and not be a directory",
    "`not_directory` does not apply to `{Field}`", is_dir: false
}

/// `None` if there is no such thing, or the file system will not say.
#[inline]
fn is_dir(path: &Path, ctx: &mut Context<'_>) -> Option<bool> {
    match path.metadata().map_err(|error| error.kind()) {
        Ok(metadata) => return Some(metadata.is_dir()),
        Err(NotFound | NotADirectory | InvalidInput) => {}
        Err(_) => _ = ctx.cannot_check(),
    }
    None
}
