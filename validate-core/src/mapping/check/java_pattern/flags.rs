//! The flags of a Java pattern.

use validate_syntax::pattern::PatternFlags;

use crate::notation::{Name, Result, quoted};

/// The constants of `Pattern.Flag`, each with its letter and with the name of ours that is like it.
const CONSTANTS: [(&str, char, Option<&str>); 7] = [
    ("CASE_INSENSITIVE", 'i', Some("case_insensitive")),
    ("COMMENTS", 'x', Some("comments")),
    ("DOTALL", 's', Some("dotall")),
    ("MULTILINE", 'm', Some("multiline")),
    ("UNICODE_CASE", 'u', None),
    ("UNIX_LINES", 'd', None),
    ("UNICODE", 'U', Some("unicode")),
];

#[derive(Clone, Copy, Default)]
pub(in crate::mapping::check) struct JavaFlags {
    pub(super) case_insensitive: bool,
    pub(super) comments: bool,
    pub(super) dotall: bool,
    pub(super) multiline: bool,
    pub(super) unicode_case: bool,
    pub(super) unicode_classes: bool,
    pub(super) unix_lines: bool,
    /// What the same constants would be in our dialect.
    pub(super) ours: PatternFlags,
}

impl JavaFlags {
    /// Sets the flag of a constant, and gives our name for it if there is one.
    pub(in crate::mapping::check) fn set_by_name(
        &mut self,
        name: &Name,
    ) -> Result<Option<&'static str>> {
        let known = CONSTANTS
            .iter()
            .find(|(constant, ..)| constant.eq_ignore_ascii_case(&name.text));
        let Some(&(_, letter, ours)) = known else {
            let rule_flag = Name::new(name.text.to_lowercase(), name.at);
            let mistake = rule_flag.unknown("a flag", CONSTANTS.map(|(constant, ..)| constant));
            return Err(mistake.and(format_args!(" (the file has {})", quoted(&name.text))));
        };
        self.set(letter, true);
        self.ours = self.ours | ours.and_then(PatternFlags::from_name).unwrap_or_default();
        Ok(ours)
    }

    /// Sets or clears the flag of a letter in `(?…)`, and says whether there is one.
    pub(super) fn set(&mut self, letter: char, on: bool) -> bool {
        match letter {
            'i' => self.case_insensitive = on,
            'x' => self.comments = on,
            's' => self.dotall = on,
            'm' => self.multiline = on,
            'u' => self.unicode_case = on,
            'U' => (self.unicode_classes, self.unicode_case) = (on, on),
            'd' => self.unix_lines = on,
            _ => return false,
        }
        true
    }

    /// What ends a line, as the inside of a class.
    pub(super) fn line_ends(self) -> &'static str {
        if self.unix_lines {
            r"\n"
        } else {
            r"\n\r\x85\u2028\u2029"
        }
    }
}
