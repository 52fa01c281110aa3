//! The formats. Each has its own deserializer, whose verdict counts, and a way to a [`Tree`].

#[cfg(feature = "json")]
mod json;
#[cfg(feature = "toml")]
mod toml;
mod unlent;
#[cfg(feature = "yaml")]
mod yaml;

use std::borrow::Cow;
use std::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed};

use super::document::{NodeId, Syntax, Tree, char_start};
use unlent::Unlent;

/// The format's deserializer has said no. Its message may quote the input, and is dropped.
pub(super) struct Rejection {
    pub(super) offset: usize,
    /// Set if the document is beyond a limit, whatever it holds.
    pub(super) limit: Option<String>,
}

/// Broken syntax.
pub(super) struct SyntaxFault {
    pub(super) offset: usize,
    pub(super) reason: String,
    /// The value that was being read, if that is known.
    pub(super) node: Option<NodeId>,
}

impl SyntaxFault {
    pub(super) fn at(offset: usize, reason: impl Into<String>) -> Self {
        Self {
            offset,
            reason: reason.into(),
            node: None,
        }
    }

    fn too_deep(offset: usize, levels: usize) -> Self {
        Self::at(
            offset,
            format!("nested beyond the limit of {levels} levels"),
        )
    }
}

impl Syntax {
    /// The format of files with this extension, and the feature that reads it.
    pub(super) fn of_extension(extension: &str) -> Result<Self, &'static str> {
        match extension.to_ascii_lowercase().as_str() {
            "json" if cfg!(feature = "json") => Ok(Self::Json),
            "toml" if cfg!(feature = "toml") => Ok(Self::Toml),
            "yaml" | "yml" if cfg!(feature = "yaml") => Ok(Self::Yaml),
            "json" => Err("reading JSON needs the feature `json`"),
            "toml" => Err("reading TOML needs the feature `toml`"),
            "yaml" | "yml" => Err("reading YAML needs the feature `yaml`"),
            _ => Err("its name must end in .json, .toml, .yaml or .yml"),
        }
    }

    /// Runs the format's own deserializer.
    #[inline]
    #[expect(clippy::ptr_arg, reason = "only borrowed text outlives the call")]
    pub(super) fn deserialize<'de, T: Deserialize<'de>>(
        self,
        text: &Cow<'de, str>,
    ) -> Result<T, Rejection> {
        match *text {
            Cow::Borrowed(text) => self.run(text, PhantomData),
            Cow::Owned(ref text) => self.run(text, Unlent::seed(PhantomData::<T>)),
        }
    }

    #[inline]
    fn run<'de, S: DeserializeSeed<'de>>(
        self,
        text: &'de str,
        seed: S,
    ) -> Result<S::Value, Rejection> {
        match self {
            #[cfg(feature = "json")]
            Self::Json => json::deserialize(text, seed),
            #[cfg(feature = "toml")]
            Self::Toml => toml::deserialize(text, seed),
            #[cfg(feature = "yaml")]
            Self::Yaml => yaml::deserialize(text, seed),
            #[allow(unreachable_patterns)]
            _ => unreachable!("only a format's feature makes an input of it"),
        }
    }

    /// JSON is parsed at any depth, since `serde_json` passes over what the type ignores.
    pub(super) fn check_nesting(self, tree: &Tree) -> Result<(), SyntaxFault> {
        match self {
            #[cfg(feature = "json")]
            Self::Json => json::check_nesting(tree),
            _ => Ok(()),
        }
    }

    /// Fills `tree`, as far as the syntax holds.
    pub(super) fn parse(self, text: &str, tree: &mut Tree) -> Result<(), SyntaxFault> {
        let parsed: Result<(), SyntaxFault> = match self {
            #[cfg(feature = "json")]
            Self::Json => json::parse(text, tree),
            #[cfg(feature = "toml")]
            Self::Toml => toml::parse(text, tree),
            #[cfg(feature = "yaml")]
            Self::Yaml => yaml::parse(text, tree),
            #[allow(unreachable_patterns)]
            _ => Ok(()),
        };
        parsed.map_err(|mut broken| {
            broken.offset = char_start(text, broken.offset);
            let found = text[broken.offset..].chars().next();
            if let Some(name) = found.and_then(lookalike) {
                broken.reason = format!("found {name}");
            } else if text.trim_start().starts_with("```") {
                broken.reason = "the document starts with a Markdown fence".into();
            }
            broken
        })
    }
}

/// Names a character that word processors and web pages put in place of the one that was meant.
pub(super) fn lookalike(character: char) -> Option<String> {
    let name = match character {
        '\u{A0}' | '\u{2007}' | '\u{202F}' => "a no-break space",
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' => "an invisible character",
        '‘'..='‟' => "a typographic quote",
        '\u{2010}'..='\u{2015}' | '\u{2212}' => "a typographic dash",
        _ if !character.is_ascii() && character.is_whitespace() => "an unusual space",
        _ => return None,
    };
    Some(format!("{name}, U+{:04X}", u32::from(character)))
}
