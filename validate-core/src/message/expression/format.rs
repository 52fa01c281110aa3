//! `formatter.format(…)`: a subset of Java's `Formatter`.

use super::operand::{MASK, Operand};
use crate::message::limits::{MAX_WIDTH, WorkBudget};
use crate::message::locale::Separators;
use crate::value::{Moment, Repr};

/// Formats with the first operand as the pattern.
pub(super) fn format(
    operands: &[Operand<'_>],
    separators: Separators,
    budget: &mut WorkBudget,
) -> Option<String> {
    let (pattern, arguments) = operands.split_first()?;
    let pattern = pattern.to_text()?;
    let mut rest = &*pattern;
    let mut in_order = arguments.iter();
    let mut out = String::new();
    while let Some((before, after)) = rest.split_once('%') {
        out.push_str(before);
        rest = after;
        let spec = FormatSpec::parse(&mut rest)?;
        let text = match (spec.conversion, spec.position) {
            ("%", _) => "%".to_owned(),
            (_, Some(position)) => {
                spec.convert(arguments.get(position.checked_sub(1)?)?, separators, budget)?
            }
            (_, None) => spec.convert(in_order.next()?, separators, budget)?,
        };
        budget.spend(spec.width + text.len())?;
        let padding = " ".repeat(spec.width.saturating_sub(text.chars().count()));
        out = if spec.has('-') {
            out + &text + &padding
        } else {
            out + &padding + &text
        };
    }
    Some(out + rest)
}

/// `%[position$][flags][width][.precision]conversion`
struct FormatSpec<'a> {
    position: Option<usize>,
    flags: &'a str,
    width: usize,
    precision: Option<usize>,
    conversion: &'a str,
}

/// Takes the characters of `set` from the start of `rest`.
fn take<'a>(rest: &mut &'a str, set: &str) -> &'a str {
    let end = rest.find(|character| !set.contains(character));
    let taken;
    (taken, *rest) = rest.split_at(end.unwrap_or(rest.len()));
    taken
}

impl<'a> FormatSpec<'a> {
    /// Reads what follows a percent sign.
    fn parse(rest: &mut &'a str) -> Option<Self> {
        const DIGITS: &str = "0123456789";
        let bounded = |digits: &str| digits.parse().ok().filter(|number| *number <= MAX_WIDTH);

        let mut ahead = *rest;
        let digits = take(&mut ahead, DIGITS);
        let mut position = None;
        if let Some(after) = ahead.strip_prefix('$') {
            (position, *rest) = (Some(bounded(digits)?), after);
        }
        let flags = take(rest, "-0,+");
        let width = match take(rest, DIGITS) {
            "" => 0,
            digits => bounded(digits)?,
        };
        let mut precision = None;
        if let Some(after) = rest.strip_prefix('.') {
            *rest = after;
            precision = Some(bounded(take(rest, DIGITS))?);
        }
        let conversion;
        (conversion, *rest) = rest.split_at_checked(if rest.starts_with('t') { 2 } else { 1 })?;
        let spec = Self {
            position,
            flags,
            width,
            precision,
            conversion,
        };
        spec.is_consistent().then_some(spec)
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn is_consistent(&self) -> bool {
        let (flags, takes_precision) = match self.conversion {
            "s" | "b" => ("-", true),
            "d" => ("-0,+", false),
            "f" => ("-0,+", true),
            "x" => ("-0", false),
            "%" | "tY" | "tm" | "td" | "tH" | "tM" | "tS" | "tF" | "tT" => ("-", false),
            _ => return false,
        };
        let pads = u8::from(self.has('-')) + u8::from(self.has('0'));
        self.flags.chars().all(|flag| flags.contains(flag))
            && (takes_precision || self.precision.is_none())
            && pads <= u8::from(self.width > 0)
    }

    fn convert(
        &self,
        argument: &Operand<'_>,
        separators: Separators,
        budget: &mut WorkBudget,
    ) -> Option<String> {
        budget.spend(argument.weight())?;
        let cut = |text: &str| {
            let length = self.precision.unwrap_or(usize::MAX);
            text.chars().take(length).collect()
        };
        match (self.conversion, argument, argument.repr()) {
            (_, Operand::Hidden, _) => Some(MASK.to_owned()),
            ("b", Operand::Null, _) | ("b", _, Some(Repr::Bool(false))) => Some(cut("false")),
            ("b", ..) => Some(cut("true")),
            ("s", Operand::Null, _) => Some(cut("null")),
            (_, Operand::Null, _) => Some("null".to_owned()),
            ("s", ..) => Some(cut(&argument.to_text()?)),
            (conversion, _, Some(Repr::Time(moment))) => time(conversion, moment),
            ("f", _, Some(Repr::Float(float))) if !float.is_finite() => {
                Some(argument.to_text()?.into_owned())
            }
            ("f", _, Some(repr)) => {
                let digits = plain_digits(repr)?;
                let magnitude = round(digits.trim_start_matches(['-', '+']), self.precision);
                Some(self.number(digits.starts_with('-'), &magnitude, separators))
            }
            (conversion @ ("d" | "x"), ..) => {
                let integer = argument.as_number()?.as_integer()?;
                let magnitude = match conversion {
                    "x" => format!("{:x}", integer.unsigned_abs()),
                    _ => integer.unsigned_abs().to_string(),
                };
                Some(self.number(integer < 0, &magnitude, separators))
            }
            _ => None,
        }
    }

    /// Adds the sign, the separators and leading zeros.
    fn number(&self, is_negative: bool, magnitude: &str, separators: Separators) -> String {
        let (whole, fraction) = magnitude.split_once('.').unwrap_or((magnitude, ""));
        let mut body = String::new();
        for (position, digit) in whole.char_indices() {
            if position > 0 && (whole.len() - position) % 3 == 0 && self.has(',') {
                body.push(separators.group);
            }
            body.push(digit);
        }
        if !fraction.is_empty() {
            body.push(separators.decimal);
            body.push_str(fraction);
        }
        let sign = match (is_negative, self.has('+')) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        };
        let width = if self.has('0') { self.width } else { 0 };
        let width = width.saturating_sub(sign.len());
        format!("{sign}{body:0>width$}")
    }
}

/// A number without an exponent; of a float, the shortest decimal that reads back as it.
fn plain_digits(number: &Repr) -> Option<String> {
    let is_plain = |text: &str| {
        text.bytes()
            .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'-' | b'+'))
    };
    let float: f64 = match number {
        Repr::Int(integer) => return Some(integer.to_string()),
        Repr::Decimal(text) if is_plain(text) => return Some(text.to_string()),
        Repr::Decimal(text) => text.parse().ok()?,
        Repr::Float(float) => *float,
        _ => return None,
    };
    float.is_finite().then(|| float.to_string())
}

/// Rounds half up, on the digits as written.
fn round(magnitude: &str, precision: Option<usize>) -> String {
    let precision = precision.unwrap_or(6);
    let (whole, fraction) = magnitude.split_once('.').unwrap_or((magnitude, ""));
    // The leading zero takes a carry, and the last digit decides.
    let mut digits = format!("0{whole}{fraction:0<kept$.kept$}", kept = precision + 1).into_bytes();
    if digits.pop() >= Some(b'5') {
        for digit in digits.iter_mut().rev() {
            *digit = if *digit == b'9' { b'0' } else { *digit + 1 };
            if *digit != b'0' {
                break;
            }
        }
    }
    let digits = String::from_utf8_lossy(&digits);
    let (whole, fraction) = digits.split_at(digits.len() - precision);
    format!("{:0>1}.{fraction}", whole.trim_start_matches('0'))
}

fn time(conversion: &str, moment: &Moment) -> Option<String> {
    let two_digits = match conversion {
        "tY" => return Some(format!("{:04}", moment.date?.year)),
        "tF" | "tT" => {
            let (parts, separator) = match conversion {
                "tF" => (["tY", "tm", "td"], "-"),
                _ => (["tH", "tM", "tS"], ":"),
            };
            let [a, b, c] = parts.map(|part| time(part, moment));
            return Some([a?, b?, c?].join(separator));
        }
        "tm" => moment.date?.month,
        "td" => moment.date?.day,
        "tH" => moment.time?.hour,
        "tM" => moment.time?.minute,
        "tS" => moment.time?.second,
        _ => return None,
    };
    Some(format!("{two_digits:02}"))
}
