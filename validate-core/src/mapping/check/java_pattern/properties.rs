//! Java's named classes, each as the inside of a class in our dialect.

use regex_syntax::Parser;

use super::flags::JavaFlags;

pub(super) const NOTHING: &str = r"[a&&b]";
pub(super) const VERTICAL_SPACE: &str = r"\n-\r\x85\u2028\u2029";
const CASED_LETTER: &str = r"\p{Lu}\p{Ll}\p{Lt}";
const CASED: &str = r"\p{Lowercase}\p{Uppercase}\p{Lt}";
const GRAPHIC: &str = r"[^\p{White_Space}\p{Cc}\p{Cn}]";
const WORD: &str = r"\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}";

/// The name, what it means, and what it means with `(?U)` or after `Is`.
const POSIX: [(&str, &str, &str); 13] = [
    ("ASCII", r"\x00-\x7F", r"\x00-\x7F"),
    ("Alnum", "a-zA-Z0-9", r"\p{Alphabetic}\p{Nd}"),
    ("Alpha", "a-zA-Z", r"\p{Alphabetic}"),
    ("Blank", r" \t", r"\p{Zs}\t"),
    ("Cntrl", r"\x00-\x1F\x7F", r"\p{Cc}"),
    ("Digit", "0-9", r"\p{Nd}"),
    ("Graph", r"!-\~", GRAPHIC),
    ("Lower", "a-z", r"\p{Lowercase}"),
    ("Print", r" -\~", r"[^\p{Zl}\p{Zp}\p{Cc}\p{Cn}]"),
    ("Punct", r"!-/:-@\[-`\{-\~", r"\p{P}"),
    ("Space", r" \t-\r", r"\p{White_Space}"),
    ("Upper", "A-Z", r"\p{Uppercase}"),
    ("XDigit", "0-9a-fA-F", r"\p{Nd}\p{Hex_Digit}"),
];

const CATEGORIES: &str = "C Cc Cf Cn Co L LC Ll Lm Lo Lt Lu M Mc Me Mn N Nd Nl No \
    P Pc Pd Pe Pf Pi Po Ps S Sc Sk Sm So Z Zl Zp Zs";

/// The blocks that forms ask for. Our dialect has no blocks of its own.
const BLOCKS: [(&str, &str); 17] = [
    ("BASICLATIN", r"\x00-\x7F"),
    ("LATIN1SUPPLEMENT", r"\x80-\xFF"),
    ("LATINEXTENDEDA", r"\u0100-\u017F"),
    ("LATINEXTENDEDB", r"\u0180-\u024F"),
    ("COMBININGDIACRITICALMARKS", r"\u0300-\u036F"),
    ("GREEK", r"\u0370-\u03FF"),
    ("CYRILLIC", r"\u0400-\u04FF"),
    ("HEBREW", r"\u0590-\u05FF"),
    ("ARABIC", r"\u0600-\u06FF"),
    ("DEVANAGARI", r"\u0900-\u097F"),
    ("THAI", r"\u0E00-\u0E7F"),
    ("CJKSYMBOLSANDPUNCTUATION", r"\u3000-\u303F"),
    ("HIRAGANA", r"\u3040-\u309F"),
    ("KATAKANA", r"\u30A0-\u30FF"),
    ("CJKUNIFIEDIDEOGRAPHS", r"\u4E00-\u9FFF"),
    ("HANGULSYLLABLES", r"\uAC00-\uD7AF"),
    ("HALFWIDTHANDFULLWIDTHFORMS", r"\uFF00-\uFFEF"),
];

/// `\d`, `\s`, `\w` or `\h`, by its letter in either case.
pub(super) fn shorthand(letter: char, flags: JavaFlags) -> &'static str {
    match (letter.to_ascii_lowercase(), flags.unicode_classes) {
        ('d', false) => "0-9",
        ('d', true) => r"\p{Nd}",
        ('s', false) => r" \t-\r",
        ('s', true) => r"\p{White_Space}",
        ('w', false) => "a-zA-Z0-9_",
        ('w', true) => WORD,
        _ => r" \t\xA0\u1680\u180E\u2000-\u200A\u202F\u205F\u3000",
    }
}

/// What `\p{name}` means.
pub(super) fn property(name: &str, flags: JavaFlags) -> Option<String> {
    let ignores_case = flags.case_insensitive;
    if let Some((key, value)) = name.split_once('=') {
        return match key.to_ascii_lowercase().as_str() {
            "sc" | "script" => script(value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => plain(value, ignores_case),
            _ => None,
        };
    }
    if let Some(name) = name.strip_prefix("In") {
        return block(name);
    }
    if let Some(name) = name.strip_prefix("Is") {
        let known = binary(name, ignores_case).or_else(|| unicode_posix(name, ignores_case));
        return known
            .or_else(|| plain(name, ignores_case))
            .or_else(|| script(name));
    }
    let widened = unicode_posix(name, ignores_case).filter(|_| flags.unicode_classes);
    widened.or_else(|| plain(name, ignores_case))
}

/// A category, a POSIX class, or a method of `Character`.
fn plain(name: &str, ignores_case: bool) -> Option<String> {
    let inside = match name {
        "Lu" | "Ll" | "Lt" if ignores_case => CASED_LETTER,
        "Lower" | "Upper" if ignores_case => "a-zA-Z",
        "javaLowerCase" | "javaUpperCase" | "javaTitleCase" if ignores_case => CASED,
        _ if CATEGORIES.split(' ').any(|category| category == name) => {
            return Some(format!(r"\p{{gc={name}}}"));
        }
        "Cs" => NOTHING,
        "L1" => r"\x00-\xFF",
        "all" => r"\x00-\x{10FFFF}",
        "LD" | "javaLetterOrDigit" => r"\p{L}\p{Nd}",
        "javaAlphabetic" => r"\p{Alphabetic}",
        "javaDefined" => r"\P{Cn}",
        "javaDigit" => r"\p{Nd}",
        "javaISOControl" => r"\p{Cc}",
        "javaIdeographic" => r"\p{Ideographic}",
        "javaLetter" => r"\p{L}",
        "javaLowerCase" => r"\p{Lowercase}",
        "javaMirrored" => r"\p{Bidi_Mirrored}",
        "javaSpaceChar" => r"\p{Z}",
        "javaTitleCase" => r"\p{Lt}",
        "javaUpperCase" => r"\p{Uppercase}",
        "javaWhitespace" => r"\t-\r\x1C-\x1F[\p{Z}--[\xA0\u2007\u202F]]",
        _ => POSIX.iter().find(|(known, ..)| *known == name)?.1,
    };
    Some(inside.into())
}

fn unicode_posix(name: &str, ignores_case: bool) -> Option<String> {
    Some(
        match POSIX
            .iter()
            .find(|(known, ..)| known.eq_ignore_ascii_case(name))?
        {
            ("Lower" | "Upper", ..) if ignores_case => CASED.into(),
            (_, _, inside) => (*inside).into(),
        },
    )
}

fn binary(name: &str, ignores_case: bool) -> Option<String> {
    let inside = match name.to_ascii_uppercase().replace('_', "").as_str() {
        "LOWERCASE" | "UPPERCASE" | "TITLECASE" if ignores_case => CASED,
        "ALPHABETIC" => r"\p{Alphabetic}",
        "ASSIGNED" => r"\P{Cn}",
        "CONTROL" => r"\p{Cc}",
        "HEXDIGIT" => r"\p{Nd}\p{Hex_Digit}",
        "IDEOGRAPHIC" => r"\p{Ideographic}",
        "JOINCONTROL" => r"\p{Join_Control}",
        "LETTER" => r"\p{L}",
        "LOWERCASE" => r"\p{Lowercase}",
        "NONCHARACTERCODEPOINT" => r"\p{Noncharacter_Code_Point}",
        "PUNCTUATION" => r"\p{P}",
        "TITLECASE" => r"\p{Lt}",
        "UPPERCASE" => r"\p{Uppercase}",
        "WHITESPACE" => r"\p{White_Space}",
        "WORD" => WORD,
        _ => return None,
    };
    Some(inside.into())
}

fn script(name: &str) -> Option<String> {
    let inside = format!(r"\p{{sc={name}}}");
    Parser::new().parse(&inside).is_ok().then_some(inside)
}

fn block(name: &str) -> Option<String> {
    let name = name.to_ascii_uppercase().replace([' ', '_', '-'], "");
    let (_, inside) = BLOCKS.iter().find(|(known, _)| *known == name)?;
    Some((*inside).into())
}
