//! Collects the mistakes and the warnings of one load, so that it reports them all.

use std::cell::RefCell;
use std::collections::HashSet;
use std::fmt::Display;

use super::error::{At, MappingError, Result};

/// Each takes time to explain, and a file has room for hundreds of thousands.
const MAX_MISTAKES: usize = 2000;

#[derive(Default)]
pub(crate) struct LoadFindings {
    mistakes: RefCell<Vec<MappingError>>,
    warnings: RefCell<Vec<MappingError>>,
}

impl LoadFindings {
    pub(crate) fn mistake(&self, mistake: MappingError) {
        if !self.is_full() {
            self.mistakes.borrow_mut().push(mistake);
        }
    }

    /// Notes what loads, but is probably not what was meant.
    pub(crate) fn warn(&self, at: At, reason: impl Display) {
        self.warnings.borrow_mut().push(at.error(reason));
    }

    /// The value, or nothing with the mistake noted.
    pub(crate) fn keep<T>(&self, outcome: Result<T>) -> Option<T> {
        outcome.map_err(|mistake| self.mistake(mistake)).ok()
    }

    /// What `read` makes of each item, with the mistakes noted.
    pub(crate) fn each<I: IntoIterator, T>(
        &self,
        items: I,
        mut read: impl FnMut(I::Item) -> Result<T>,
    ) -> Vec<T> {
        let items = items.into_iter().take_while(|_| !self.is_full());
        items.filter_map(|item| self.keep(read(item))).collect()
    }

    fn is_full(&self) -> bool {
        self.mistakes.borrow().len() >= MAX_MISTAKES
    }

    /// The warnings, if there is no mistake. Without a `file`, each knows its own source file.
    pub(crate) fn finish(self, file: Option<&str>) -> Result<Vec<String>> {
        let is_full = self.is_full();
        let mut mistakes = in_order(self.mistakes.into_inner(), file);
        if is_full {
            let notice = MappingError::of_file(format_args!(
                "checking stopped after {MAX_MISTAKES} mistakes"
            ));
            mistakes.push(notice.in_file(file.unwrap_or(mistakes[0].file())));
        }
        if !mistakes.is_empty() {
            return Err(mistakes.remove(0).with_others(mistakes));
        }
        let warnings = in_order(self.warnings.into_inner(), file);
        Ok(warnings.iter().map(ToString::to_string).collect())
    }
}

/// A rule is checked for each variant that has its field, so a finding may come more than once.
fn in_order(findings: Vec<MappingError>, file: Option<&str>) -> Vec<MappingError> {
    let mut seen = HashSet::new();
    let named = findings.into_iter().map(|finding| match file {
        Some(file) => finding.in_file(file),
        None => finding,
    });
    let mut findings: Vec<_> = named
        .filter(|finding| seen.insert(finding.to_string()))
        .collect();
    findings.sort_by_key(MappingError::line);
    findings
}
