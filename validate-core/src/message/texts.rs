//! The English wordings of built-in messages.
//!
//! A text is known by its wording, which stands beside the code that reports it.
//! `locales/en.properties` gives each wording the key that its translations have.

pub(crate) const INVALID: &str = "is invalid";
/// What a `custom` function returned as its error.
pub(crate) const CUSTOM_ERROR: &str = "{error}";
pub(crate) const SAME_AS: &str = "must be the same as {other}";
pub(crate) const TOO_DEEP: &str = "must not be nested more than {max} levels deep";
pub(crate) const TOO_COMPLEX: &str = "has too many paths through its cycles to be validated";
pub(crate) const INACCESSIBLE: &str = "cannot be read for validation";
pub(crate) const NO_CLOCK: &str = "could not be checked, because there is no clock";
pub(crate) const ASYNC_REQUIRED: &str = "must be validated asynchronously";

/// Every wording, after its key.
pub(super) const ALL: &[(&str, &str)] = &{
    let mut all = [("", ""); read_english(&mut [])];
    read_english(&mut all);
    all
};

/// Where a wording is in [`ALL`], if it is built in.
#[inline]
pub(super) fn position(wording: &str) -> Option<usize> {
    ALL.iter().position(|(_, text)| *text == wording)
}

/// The wording with this key, for constants.
#[inline]
pub(crate) const fn english(key: &str) -> &'static str {
    let mut entries = ALL;
    while let [(known, wording), rest @ ..] = entries {
        if is_same(known.as_bytes(), key.as_bytes()) {
            return wording;
        }
        entries = rest;
    }
    panic!("`en.properties` lacks a key");
}

#[inline]
const fn is_same(left: &[u8], right: &[u8]) -> bool {
    let mut at = 0;
    while left.len() == right.len() && at < left.len() && left[at] == right[at] {
        at += 1;
    }
    at == left.len() && at == right.len()
}

/// Fills `entries` as far as they reach, and counts them all.
#[inline]
const fn read_english(entries: &mut [(&'static str, &'static str)]) -> usize {
    let mut rest: &[u8] = include_bytes!("../../locales/en.properties");
    let mut count = 0;
    while !rest.is_empty() {
        let (line, after) = split(rest, b'\n');
        if !matches!(line.trim_ascii(), [] | [b'#', ..]) {
            if count < entries.len() {
                let (key, wording) = split(line, b'=');
                entries[count] = (trimmed(key), trimmed(wording));
            }
            count += 1;
        }
        rest = after;
    }
    count
}

#[inline]
const fn split(bytes: &[u8], separator: u8) -> (&[u8], &[u8]) {
    let mut at = 0;
    while at < bytes.len() && bytes[at] != separator {
        at += 1;
    }
    match bytes.split_at(at) {
        (before, [_, after @ ..] | after) => (before, after),
    }
}

#[inline]
const fn trimmed(bytes: &[u8]) -> &str {
    match std::str::from_utf8(bytes.trim_ascii()) {
        Ok(text) => text,
        Err(_) => panic!("`en.properties` is UTF-8"),
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    fn sources(folder: &Path) -> String {
        let read = |path: &Path| match path.is_dir() {
            true => sources(path),
            false => fs::read_to_string(path).unwrap(),
        };
        let entries = fs::read_dir(folder).unwrap();
        entries.map(|entry| read(&entry.unwrap().path())).collect()
    }

    /// A wording that is changed in the code alone would lose its translations.
    #[test]
    fn the_code_has_every_wording() {
        let code = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
        let reported_by_extractors = ["MALFORMED", "MISSING", "INVALID_TYPE", "UNKNOWN_FIELD"];
        for (key, wording) in super::ALL {
            assert!(
                code.contains(&format!("{wording:?}")) || reported_by_extractors.contains(key),
                "{key}"
            );
        }
    }
}
