//! Bundles in files.

use std::path::{self, Path, PathBuf};
use std::{fs, io};

use super::catalog::Catalog;
use super::error::{BundleFault, BundleOrigin, MessagesError};
use super::file_name::{self, BaseName};
use crate::message::Locale;
use crate::message::sharded::{Current, Sharded};

pub(super) struct Directory {
    /// Absolute, so that a reload does not depend on the working directory.
    path: PathBuf,
    catalog: Sharded<Catalog>,
}

impl Directory {
    #[inline]
    pub(super) fn open(path: &Path) -> Result<Self, MessagesError> {
        Ok(Self {
            catalog: Sharded::new(read(path)?),
            path: path::absolute(path).map_err(|error| at(path, error.into()))?,
        })
    }

    #[inline]
    pub(super) fn reload(&self) -> Result<(), MessagesError> {
        self.catalog.replace(|| read(&self.path))
    }

    #[inline]
    pub(super) fn current(&self) -> Current<Catalog> {
        self.catalog.current()
    }
}

#[inline]
fn at(path: &Path, fault: BundleFault) -> MessagesError {
    fault.within(BundleOrigin::Path(path.to_owned()))
}

#[inline]
fn read(directory: &Path) -> Result<Catalog, MessagesError> {
    let paths = list(directory).map_err(|error| at(directory, error.into()))?;
    let is_standard = |path: &PathBuf| BaseName::Standard.tag_in(path).is_some();
    let base = if paths.iter().any(is_standard) {
        BaseName::Standard
    } else {
        BaseName::Spring
    };

    let mut catalog = Catalog::default();
    for path in &paths {
        let origin = BundleOrigin::Path(path.clone());
        let Some(tag) = base.tag_in(path) else {
            if let Some(reason) = file_name::why_passed_over(path) {
                catalog.warn(format!("{origin}: not read: {reason}"));
            }
            continue;
        };
        match locale_of(path, &tag, &catalog) {
            Ok(locale) => fs::read(path)
                .map_err(BundleFault::from)
                .and_then(|file| catalog.add(&origin, locale, &file))
                .map_err(|fault| fault.within(origin))?,
            // Other files than bundles have names that start with `messages`.
            Err(fault) if base == BaseName::Spring => {
                catalog.warn(format!("{}; it is not read", fault.within(origin)));
            }
            Err(fault) => return Err(fault.within(origin)),
        }
    }
    if catalog.locales().is_empty() {
        catalog.warn(format!(
            "{}: found no bundle, such as `ValidationMessages.properties` or `messages_de.properties`",
            directory.display()
        ));
    }
    Ok(catalog)
}

/// In order of name, so that results do not depend on the file system.
#[inline]
fn list(directory: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(directory)? {
        paths.push(entry?.path());
    }
    paths.sort();
    Ok(paths)
}

/// The locale of a file that is fit to be read.
#[inline]
fn locale_of(path: &Path, tag: &str, catalog: &Catalog) -> Result<Locale, BundleFault> {
    let locale = Locale::exact(tag).ok_or(BundleFault::Locale)?;
    if catalog.locales().contains(&locale) {
        return Err(BundleFault::Duplicate(locale.as_str().to_owned()));
    }
    // Reading a pipe or a device might never end.
    if !fs::metadata(path)?.is_file() {
        return Err(BundleFault::NotAFile);
    }
    Ok(locale)
}
