//! The `name=value` pairs of a form, and the steps in a name.

use std::borrow::Cow;
use std::ops::Range;

use super::data::FormFile;

pub(super) struct Pair<'t> {
    pub(super) name: Cow<'t, str>,
    pub(super) value: Cow<'t, str>,
    pub(super) name_span: Range<usize>,
    pub(super) value_span: Range<usize>,
    pub(super) file: Option<&'t FormFile>,
}

impl Pair<'_> {
    /// Whether its input was left empty.
    pub(super) fn is_blank(&self) -> bool {
        self.value.is_empty() && self.file.is_none()
    }
}

pub(super) fn split<'t>(text: &'t str, files: &'t [FormFile]) -> Vec<Pair<'t>> {
    let (mut pairs, mut start, mut files) = (Vec::new(), 0, files.iter().peekable());
    for written in text.split('&') {
        let end = start + written.len();
        if let Some((name, value)) = form_urlencoded::parse(written.as_bytes()).next() {
            let name_end = written.find('=').map_or(end, |at| start + at);
            pairs.push(Pair {
                name,
                value,
                name_span: start..name_end,
                value_span: end.min(name_end + 1)..end,
                file: files.next_if(|file| file.offset == end),
            });
        }
        start = end + 1;
    }
    pairs
}

/// The steps of `lines[0].tags[]`, of which the last is empty. `None` if the name is not of that
/// form, and so is just a name.
pub(super) fn steps(name: &str) -> Option<Vec<&str>> {
    let word =
        |text: &str| Some(text.find(['.', '[']).unwrap_or(text.len())).filter(|end| *end > 0);
    let (first, mut rest) = name.split_at(word(name)?);
    let mut steps = vec![first];
    while !rest.is_empty() {
        let step;
        (step, rest) = match rest.strip_prefix('.') {
            Some(after) => after.split_at(word(after)?),
            None => rest.strip_prefix('[')?.split_once(']')?,
        };
        steps.push(step);
    }
    Some(steps)
}
