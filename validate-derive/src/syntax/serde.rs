//! What serde's attributes say about the serialized form. Mistakes in them are serde's to report.

use syn::meta::ParseNestedMeta;
use syn::{Attribute, LitStr, Token, token};

/// The attributes of a type, a variant or a field. Where the two sides differ, `deserialize` counts.
#[derive(Default)]
#[cfg_attr(not(feature = "input"), allow(dead_code))]
pub(crate) struct Serde {
    pub(crate) rename: Option<String>,
    pub(crate) rename_all: Option<String>,
    pub(crate) rename_all_fields: Option<String>,
    pub(crate) tag: Option<String>,
    pub(crate) content: Option<String>,
    pub(crate) untagged: bool,
    pub(crate) transparent: bool,
    pub(crate) flatten: bool,
    pub(crate) skipped: bool,
    /// Whether a function or another type decides on what is read.
    pub(crate) custom: bool,
    /// `default` without a function.
    pub(crate) default: bool,
    /// `default = "…"` or `alias`.
    pub(crate) fallback: bool,
    pub(crate) default_function: bool,
    pub(crate) aliases: Vec<String>,
    pub(crate) with: Option<String>,
    pub(crate) deserialize_with: Option<String>,
    pub(crate) deny_unknown_fields: bool,
    pub(crate) expecting: Option<String>,
}

impl Serde {
    pub(crate) fn read(attrs: &[Attribute]) -> Self {
        let mut serde = Self::default();
        for attr in attrs.iter().filter(|attr| attr.path().is_ident("serde")) {
            let _ = attr.parse_nested_meta(|meta| serde.note(&meta));
        }
        serde
    }

    #[cfg(feature = "input")]
    pub(crate) fn has_default(&self) -> bool {
        self.default || self.default_function
    }

    fn note(&mut self, meta: &ParseNestedMeta) -> syn::Result<()> {
        let name = meta
            .path
            .get_ident()
            .map(ToString::to_string)
            .unwrap_or_default();
        let text = text(meta)?;
        match name.as_str() {
            "rename" => self.rename = text.or(self.rename.take()),
            "rename_all" => self.rename_all = text.or(self.rename_all.take()),
            "rename_all_fields" => self.rename_all_fields = text.or(self.rename_all_fields.take()),
            "tag" => self.tag = text,
            "content" => self.content = text,
            "untagged" => self.untagged = true,
            "transparent" => self.transparent = true,
            "flatten" => self.flatten = true,
            "skip" | "skip_deserializing" => self.skipped = true,
            "from" | "try_from" => self.custom = true,
            "with" => (self.custom, self.with) = (true, text),
            "deserialize_with" => (self.custom, self.deserialize_with) = (true, text),
            "deny_unknown_fields" => self.deny_unknown_fields = true,
            "expecting" => self.expecting = text,
            "default" if text.is_none() => self.default = true,
            "default" => (self.fallback, self.default_function) = (true, true),
            "alias" => {
                self.fallback = true;
                self.aliases.extend(text);
            }
            _ => {}
        }
        Ok(())
    }
}

/// Consumes `= "text"` or `(serialize = "…", deserialize = "text")`, if either follows.
fn text(meta: &ParseNestedMeta) -> syn::Result<Option<String>> {
    let mut found = None;
    if meta.input.peek(Token![=]) {
        let value: syn::Expr = meta.value()?.parse()?;
        found = syn::parse2::<LitStr>(quote::ToTokens::into_token_stream(value))
            .ok()
            .map(|text| text.value());
    } else if meta.input.peek(token::Paren) {
        meta.parse_nested_meta(|side| {
            let text = text(&side)?;
            if side.path.is_ident("deserialize") {
                found = text;
            }
            Ok(())
        })?;
    }
    Ok(found)
}

/// Applies a `rename_all` rule to a field, whose name serde takes to be in snake case.
pub(crate) fn rename_field(name: &str, rule: Option<&str>) -> String {
    let pascal = || {
        name.split('_')
            .map(|word| change_first(word, char::to_ascii_uppercase))
            .collect::<String>()
    };
    match rule {
        Some("UPPERCASE" | "SCREAMING_SNAKE_CASE") => name.to_ascii_uppercase(),
        Some("PascalCase") => pascal(),
        Some("camelCase") => change_first(&pascal(), char::to_ascii_lowercase),
        Some("kebab-case") => name.replace('_', "-"),
        Some("SCREAMING-KEBAB-CASE") => name.to_ascii_uppercase().replace('_', "-"),
        _ => name.to_owned(),
    }
}

/// Applies a `rename_all` rule to a variant, where for serde each capital starts a word.
pub(crate) fn rename_variant(name: &str, rule: Option<&str>) -> String {
    match rule {
        Some("lowercase") => name.to_ascii_lowercase(),
        Some("UPPERCASE") => name.to_ascii_uppercase(),
        Some("camelCase") => change_first(name, char::to_ascii_lowercase),
        Some("PascalCase") | None => name.to_owned(),
        Some(_) => {
            let letters = name.char_indices().flat_map(|(position, letter)| {
                (position > 0 && letter.is_uppercase())
                    .then_some('_')
                    .into_iter()
                    .chain([letter.to_ascii_lowercase()])
            });
            rename_field(&letters.collect::<String>(), rule)
        }
    }
}

fn change_first(word: &str, change: fn(&char) -> char) -> String {
    let mut letters = word.chars();
    letters
        .next()
        .as_ref()
        .map(change)
        .into_iter()
        .chain(letters)
        .collect()
}
