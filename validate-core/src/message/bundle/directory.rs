//! Bundles in files.

use std::path::{self, Path, PathBuf};
use std::{fs, io};

use super::catalog::Catalog;
use super::error::{BundleFault, BundleOrigin, MessagesError};
use crate::message::Locale;
use crate::message::sharded::{Current, Sharded};

pub(super) struct Directory {
    /// Absolute, so that a reload does not depend on the working directory.
    path: PathBuf,
    catalog: Sharded<Catalog>,
}

impl Directory {
    pub(super) fn open(path: &Path) -> Result<Self, MessagesError> {
        Ok(Self {
            catalog: Sharded::new(read(path)?),
            path: path::absolute(path).map_err(|error| at(path, error.into()))?,
        })
    }

    pub(super) fn reload(&self) -> Result<(), MessagesError> {
        self.catalog.replace(|| read(&self.path))
    }

    pub(super) fn current(&self) -> Current<Catalog> {
        self.catalog.current()
    }
}

fn at(path: &Path, fault: BundleFault) -> MessagesError {
    fault.within(BundleOrigin::Path(path.to_owned()))
}

fn read(directory: &Path) -> Result<Catalog, MessagesError> {
    let mut catalog = Catalog::default();
    for path in list(directory).map_err(|error| at(directory, error.into()))? {
        add_if_bundle(&mut catalog, &path).map_err(|fault| at(&path, fault))?;
    }
    Ok(catalog)
}

/// In order of name, so that results do not depend on the file system.
fn list(directory: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(directory)? {
        let path = entry?.path();
        paths.insert(paths.partition_point(|known| *known < path), path);
    }
    Ok(paths)
}

fn add_if_bundle(catalog: &mut Catalog, path: &Path) -> Result<(), BundleFault> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = name.to_ascii_lowercase();
    let Some(tag) = locale_in(&name) else {
        return Ok(());
    };
    let locale = Locale::exact(tag).ok_or(BundleFault::Locale)?;
    if catalog.locales().contains(&locale) {
        return Err(BundleFault::Duplicate(locale.as_str().to_owned()));
    }
    // Reading a pipe or a device might never end.
    if !fs::metadata(path)?.is_file() {
        return Err(BundleFault::NotAFile);
    }
    catalog.add(locale, &fs::read(path)?)
}

fn locale_in(file_name: &str) -> Option<&str> {
    let stem = file_name.strip_suffix(".properties")?;
    match stem.strip_prefix("validationmessages")? {
        "" => Some(""),
        suffix => suffix.strip_prefix(['_', '-']),
    }
}
