//! Says in plain words what a type would have taken.

use crate::input::document::Syntax;
use crate::input::reader::{Cause, Signature, Wanted};

pub(super) fn expected(cause: &Cause, signature: Option<&Signature>, syntax: Syntax) -> String {
    let said = match cause {
        Cause::UnknownVariant(choices) => return one_of(choices),
        Cause::Misfit(Some(said)) => Some(said.as_str()),
        _ => None,
    };
    let Some(signature) = signature else {
        return said.map_or(ANOTHER.into(), |said| reword(said, syntax));
    };
    match (signature.wanted, said) {
        (Wanted::Enum(choices), None | Some("variant identifier")) => one_of(choices),
        (Wanted::Tuple(len), _) if len != 1 => format!("a list of {len} items"),
        (_, Some(said)) => reword(said, syntax),
        // Code of the type's own has turned down a value of the right kind.
        _ if is_serdes(signature.innermost())
            && signature.type_name.starts_with(char::is_uppercase)
            && !signature.type_name.starts_with("String") =>
        {
            format!("a valid {}", signature.type_name)
        }
        _ if is_serdes(signature.innermost()) => ANOTHER.into(),
        _ => reword(signature.innermost(), syntax),
    }
}

pub(super) const ANOTHER: &str = "another value";

fn one_of(choices: &[&str]) -> String {
    match choices {
        [] => "nothing".into(),
        [only] => format!("`{only}`"),
        _ => format!("one of `{}`", choices.join("`, `")),
    }
}

fn is_serdes(said: &str) -> bool {
    matches!(said, "" | "any value") || plain_words(said, Syntax::Json).is_some()
}

fn reword(said: &str, syntax: Syntax) -> String {
    plain_words(said, syntax).unwrap_or_else(|| said.into())
}

/// For the texts of serde's own visitors, which speak of Rust.
fn plain_words(said: &str, syntax: Syntax) -> Option<String> {
    let object = match syntax {
        Syntax::Json => "an object",
        Syntax::Toml => "a table",
        Syntax::Yaml => "a mapping",
        Syntax::Form => "a group of fields",
    };
    let opens = |openings: &[&str]| openings.iter().any(|opening| said.starts_with(opening));
    Some(String::from(match said {
        "a boolean" => "true or false",
        "a string" | "path string" | "variant identifier" | "field identifier" => "text",
        "a borrowed string" => "text without escapes",
        "a character" => "one character",
        "f32" | "f64" => "a number",
        "unit" => "null",
        "a sequence" | "a set" => "a list",
        "a map" => object,
        _ if opens(&[
            "struct ",
            "internally tagged enum ",
            "adjacently tagged enum ",
        ]) =>
        {
            object
        }
        _ if opens(&["tuple struct ", "tuple variant "]) => "a list",
        _ => return whole_numbers(said),
    }))
}

fn whole_numbers(said: &str) -> Option<String> {
    let nonzero = said.strip_prefix("a nonzero ");
    let (sign, bits) = nonzero.unwrap_or(said).split_at_checked(1)?;
    let bits = if bits == "size" {
        usize::BITS
    } else {
        bits.parse().ok()?
    };
    let unused = u128::BITS.checked_sub(bits).filter(|_| bits > 0)?;
    let (least, most) = (i128::MIN >> unused, i128::MAX >> unused);
    match (sign, nonzero.is_some()) {
        ("u", nonzero) => Some(format!(
            "a whole number from {} to {}",
            u8::from(nonzero),
            u128::MAX >> unused
        )),
        ("i", false) => Some(format!("a whole number from {least} to {most}")),
        ("i", true) => Some(format!("a whole number from {least} to {most}, but not 0")),
        _ => None,
    }
}
