//! What each format hands to a visitor, given what the visitor wants.

use std::ops::Range;

use serde::de::{Error, Expected, Unexpected};

use super::cursor::{ReadMode, Reader};
use super::form_text::form_scalar;
use super::misread::{Cause, Misread, Wanted};
use crate::input::document::{Content, MapEntry, NodeId, Syntax};

/// One call of a visitor.
pub(super) enum VisitorCall<'d, 'de> {
    Unit,
    Bool(bool),
    Unsigned(u64),
    Signed(i64),
    WideUnsigned(u128),
    WideSigned(i128),
    Float(f64),
    Lent(&'de str),
    Text(&'d str),
    Bytes(&'d [u8]),
    #[cfg(feature = "toml")]
    Datetime(toml_datetime::Datetime),
    List(&'d [NodeId]),
    Map(&'d [MapEntry]),
}

impl<'d, 'de> Reader<'d, 'de> {
    pub(super) fn is_null(&self) -> bool {
        matches!(self.content(), Content::Null)
    }

    pub(super) fn visitor_call(
        self,
        wanted: Wanted,
        visitor: &dyn Expected,
    ) -> Result<VisitorCall<'d, 'de>, Misread> {
        self.expect_value(wanted, visitor)?;
        let (syntax, content) = (self.document.syntax, self.content());
        let call = match (wanted, content) {
            (Wanted::Ignored, _) => Some(VisitorCall::Unit),
            (_, Content::Foreign) => return Err(Cause::Unclear.into()),
            (Wanted::Integer(128, _), _) if self.buffered => None,
            (Wanted::Bool | Wanted::Integer(..) | Wanted::Float, _)
                if self.mode == ReadMode::Key && syntax != Syntax::Yaml && !self.buffered =>
            {
                let key = self.document.spelling(self.node);
                parse(key, wanted).filter(|_| syntax != Syntax::Json || !is_padded(key))
            }
            (
                Wanted::Bool | Wanted::Integer(..) | Wanted::Float,
                Content::Verbatim(_) | Content::Text(_),
            ) if syntax == Syntax::Form && !self.buffered => {
                match form_scalar(self.document.spelling(self.node), wanted) {
                    Some(Content::Bool(value)) => Some(VisitorCall::Bool(value)),
                    Some(Content::Unsigned(value)) => Some(VisitorCall::Unsigned(value)),
                    Some(Content::Signed(value)) => Some(VisitorCall::Signed(value)),
                    Some(Content::Float(value)) => Some(VisitorCall::Float(value)),
                    Some(Content::Wide(digits)) => parse(&digits, wanted),
                    _ => None,
                }
            }
            (Wanted::Text, Content::Unsigned(_) | Content::Signed(_) | Content::Float(_))
                if self.buffered && !(self.mode == ReadMode::Key && self.is_name_of_field()) =>
            {
                None
            }
            // Without quotes, `1234` and `no` are text to whoever wants text.
            (
                Wanted::Text | Wanted::Identifier,
                Content::Bool(_)
                | Content::Unsigned(_)
                | Content::Signed(_)
                | Content::Wide(_)
                | Content::Float(_),
            ) if syntax == Syntax::Yaml && (!self.buffered || self.mode == ReadMode::Key) => {
                Some(self.verbatim(self.document.tree.span(self.node)))
            }
            (Wanted::Identifier, Content::Null) if syntax == Syntax::Yaml => {
                Some(VisitorCall::Text(self.document.spelling(self.node)))
            }
            _ => {
                // TOML's deserializer leaves it to the visitor.
                let is_checked = syntax != Syntax::Toml || self.buffered;
                self.plain(content, wanted)
                    .filter(|call| !is_checked || self.fits(call, wanted))
            }
        };
        call.ok_or_else(|| Misread::invalid_type(Unexpected::Other(""), visitor))
    }

    fn verbatim(self, span: Range<usize>) -> VisitorCall<'d, 'de> {
        match self.lent {
            Some(lent) => VisitorCall::Lent(&lent[span]),
            None => VisitorCall::Text(&self.document.text[span]),
        }
    }

    fn plain(self, content: &'d Content, wanted: Wanted) -> Option<VisitorCall<'d, 'de>> {
        let syntax = self.document.syntax;
        Some(match content {
            Content::Null => VisitorCall::Unit,
            Content::Bool(value) => VisitorCall::Bool(*value),
            Content::Unsigned(value) => VisitorCall::Unsigned(*value),
            Content::Signed(value) => VisitorCall::Signed(*value),
            Content::Wide(digits) => match (syntax, wanted) {
                (_, Wanted::Integer(..)) | (Syntax::Toml, _) | (Syntax::Yaml, Wanted::Any) => {
                    parse(digits, Wanted::Integer(128, true))?
                }
                _ => parse(digits, Wanted::Float)?,
            },
            Content::Float(value)
                if syntax == Syntax::Yaml
                    && !value.is_finite()
                    && (self.buffered || wanted == Wanted::Any) =>
            {
                return None;
            }
            Content::Float(value) => VisitorCall::Float(*value),
            Content::Verbatim(span) => self.verbatim(span.clone()),
            Content::Text(text) => VisitorCall::Text(text),
            #[cfg(feature = "toml")]
            Content::Datetime(datetime) => VisitorCall::Datetime(**datetime),
            Content::Bytes(bytes) => VisitorCall::Bytes(bytes),
            Content::List(elements) => VisitorCall::List(elements),
            Content::Map(entries) => VisitorCall::Map(entries),
            Content::Unfit | Content::Foreign => return None,
        })
    }

    /// Whether a deserializer that checks the kind of a value lets the visitor see it.
    fn fits(self, call: &VisitorCall<'_, '_>, wanted: Wanted) -> bool {
        let is_yaml = self.document.syntax == Syntax::Yaml && !self.buffered;
        match (call, wanted) {
            (_, Wanted::Any)
            | (VisitorCall::Unit, Wanted::Unit)
            | (VisitorCall::Bool(_), Wanted::Bool) => true,
            (VisitorCall::Unit | VisitorCall::Bool(_), _) => false,
            (VisitorCall::Lent(_) | VisitorCall::Text(_), _) => {
                matches!(wanted, Wanted::Text | Wanted::Identifier | Wanted::Bytes)
            }
            (VisitorCall::Bytes(_), _) => wanted == Wanted::Bytes,
            (VisitorCall::List(_), Wanted::Struct(_)) => {
                !is_yaml && self.document.syntax != Syntax::Form
            }
            (VisitorCall::List(_), _) => {
                matches!(wanted, Wanted::List | Wanted::Tuple(_) | Wanted::Bytes)
            }
            (VisitorCall::Map(entries), Wanted::Unit) => self.buffered && entries.is_empty(),
            (VisitorCall::Map(_), _) => matches!(wanted, Wanted::Map | Wanted::Struct(_)),
            #[cfg(feature = "toml")]
            (VisitorCall::Datetime(_), _) => matches!(wanted, Wanted::Map | Wanted::Struct(_)),
            (VisitorCall::Unsigned(_), Wanted::Identifier) => self.buffered,
            _ => matches!(wanted, Wanted::Integer(..) | Wanted::Float),
        }
    }
}

/// Whether a number begins as Rust allows and JSON does not.
fn is_padded(number: &str) -> bool {
    matches!(
        number.trim_start_matches('-').as_bytes(),
        [b'+', ..] | [b'0', b'0'..=b'9', ..]
    )
}

/// The boolean or number that `text` spells.
fn parse<'d, 'de>(text: &str, wanted: Wanted) -> Option<VisitorCall<'d, 'de>> {
    match wanted {
        Wanted::Bool => text.parse().ok().map(VisitorCall::Bool),
        Wanted::Float => text
            .parse()
            .ok()
            .filter(|it: &f64| it.is_finite())
            .map(VisitorCall::Float),
        _ => (text.parse().map(VisitorCall::Unsigned))
            .or_else(|_| text.parse().map(VisitorCall::Signed))
            .or_else(|_| text.parse().map(VisitorCall::WideSigned))
            .or_else(|_| text.parse().map(VisitorCall::WideUnsigned))
            .ok(),
    }
}
