//! From the text of an expression to its instructions, by precedence climbing.

use super::instruction::{Arithmetic, Binary, Instruction, Method, Unary};
use crate::message::limits::MAX_NESTING;
use crate::value::{Repr, Value};

pub(super) fn parse(source: &str) -> Option<Vec<Instruction>> {
    let mut parser = ExpressionParser {
        rest: source,
        instructions: Vec::new(),
        depth: 0,
    };
    parser.expression(ANY)?;
    parser.peek().is_empty().then_some(parser.instructions)
}

/// How tightly an operator binds.
type Power = u8;
const ANY: Power = 0;
const PREFIX: Power = 9;

enum Infix {
    Conditional,
    Or,
    And,
    Binary(Binary),
}

fn infix(token: &str) -> Option<(Power, Infix)> {
    let arithmetic = |operator| Infix::Binary(Binary::Arithmetic(operator));
    Some(match token {
        "?" => (1, Infix::Conditional),
        "||" | "or" => (2, Infix::Or),
        "&&" | "and" => (3, Infix::And),
        "==" | "eq" => (4, Infix::Binary(Binary::Equal)),
        "!=" | "ne" => (4, Infix::Binary(Binary::NotEqual)),
        "<" | "lt" => (5, Infix::Binary(Binary::Less)),
        "<=" | "le" => (5, Infix::Binary(Binary::LessOrEqual)),
        ">" | "gt" => (5, Infix::Binary(Binary::Greater)),
        ">=" | "ge" => (5, Infix::Binary(Binary::GreaterOrEqual)),
        "+=" => (6, Infix::Binary(Binary::Concatenate)),
        "+" => (7, arithmetic(Arithmetic::Add)),
        "-" => (7, arithmetic(Arithmetic::Subtract)),
        "*" => (8, arithmetic(Arithmetic::Multiply)),
        "/" | "div" => (8, arithmetic(Arithmetic::Divide)),
        "%" | "mod" => (8, arithmetic(Arithmetic::Remainder)),
        _ => return None,
    })
}

fn method(name: &str, arguments: usize) -> Option<Method> {
    Some(match (name, arguments) {
        ("length" | "size", 0) => Method::Length,
        ("isEmpty", 0) => Method::IsEmpty,
        ("trim", 0) => Method::Trim,
        ("toUpperCase", 0) => Method::ToUpperCase,
        ("toLowerCase", 0) => Method::ToLowerCase,
        ("substring", 1 | 2) => Method::Substring,
        ("contains", 1) => Method::Contains,
        ("startsWith", 1) => Method::StartsWith,
        ("endsWith", 1) => Method::EndsWith,
        _ => return None,
    })
}

struct ExpressionParser<'a> {
    rest: &'a str,
    instructions: Vec<Instruction>,
    depth: usize,
}

impl<'a> ExpressionParser<'a> {
    /// Reads an operand, and the operators after it that bind more tightly than `floor`.
    fn expression(&mut self, floor: Power) -> Option<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return None;
        }
        self.operand()?;
        while let Some((power, operator)) = infix(self.peek()).filter(|(power, _)| *power > floor) {
            self.next();
            let right_side = |parser: &mut Self| {
                parser.expression(power)?;
                parser.emit(Instruction::Unary(Unary::Truth))
            };
            match operator {
                Infix::Conditional => self.branch(
                    &|parser| parser.expression(ANY).and_then(|()| parser.eat(":")),
                    &|parser| parser.expression(ANY),
                ),
                Infix::Or => self.branch(&|parser| parser.literal(true.into()), &right_side),
                Infix::And => self.branch(&right_side, &|parser| parser.literal(false.into())),
                Infix::Binary(operator) => self
                    .expression(power)
                    .and_then(|()| self.emit(Instruction::Binary(operator))),
            }?;
        }
        self.depth -= 1;
        Some(())
    }

    /// Emits two alternatives, of which the condition on the stack picks one.
    fn branch(
        &mut self,
        if_true: &dyn Fn(&mut Self) -> Option<()>,
        if_false: &dyn Fn(&mut Self) -> Option<()>,
    ) -> Option<()> {
        let fork = self.instructions.len();
        self.emit(Instruction::JumpUnless(0));
        if_true(self)?;
        let exit = self.instructions.len();
        self.emit(Instruction::Jump(0));
        if_false(self)?;
        self.instructions[fork] = Instruction::JumpUnless(exit + 1);
        self.instructions[exit] = Instruction::Jump(self.instructions.len());
        Some(())
    }

    fn operand(&mut self) -> Option<()> {
        match self.next() {
            "-" => return self.prefixed(Unary::Negate),
            "!" | "not" => return self.prefixed(Unary::Not),
            "empty" => return self.prefixed(Unary::Empty),
            "(" => self.expression(ANY).and_then(|()| self.eat(")")),
            "'" => self.string('\''),
            "\"" => self.string('"'),
            "true" => self.literal(true.into()),
            "false" => self.literal(false.into()),
            "null" => self.emit(Instruction::Null),
            "validatedValue" => self.emit(Instruction::ValidatedValue),
            "formatter" => {
                self.eat(".")?;
                self.eat("format")?;
                let arguments = self.arguments()?;
                self.emit(Instruction::Format(arguments))
            }
            token if number_length(token) > 0 => self.literal(number(token)?),
            token if token.starts_with(is_word) => self.emit(Instruction::Param(token.to_owned())),
            _ => None,
        }?;
        while self.eat(".").is_some() {
            let name = self.next();
            let arguments = self.arguments()?;
            self.emit(Instruction::Call(method(name, arguments)?, arguments));
        }
        Some(())
    }

    fn prefixed(&mut self, operator: Unary) -> Option<()> {
        self.expression(PREFIX)?;
        self.emit(Instruction::Unary(operator))
    }

    /// Reads a list in parentheses, and counts it.
    fn arguments(&mut self) -> Option<usize> {
        self.eat("(")?;
        let mut count = 0;
        while self.eat(")").is_none() {
            if count > 0 {
                self.eat(",")?;
            }
            self.expression(ANY)?;
            count += 1;
        }
        Some(count)
    }

    /// Reads what follows an opening quote.
    fn string(&mut self, quote: char) -> Option<()> {
        let mut text = String::new();
        let mut chars = self.rest.chars();
        loop {
            text.push(match chars.next()? {
                '\\' if chars.as_str().starts_with(['\'', '"', '\\', '{', '}', '$']) => {
                    chars.next()?
                }
                closing if closing == quote => break,
                character => character,
            });
        }
        self.rest = chars.as_str();
        self.literal(Value(Repr::Text(text.into())))
    }

    fn literal(&mut self, value: Value) -> Option<()> {
        self.emit(Instruction::Literal(value))
    }

    /// Never fails; it ends a rule of the grammar.
    fn emit(&mut self, instruction: Instruction) -> Option<()> {
        self.instructions.push(instruction);
        Some(())
    }

    /// The next number, word or operator; empty at the end.
    fn peek(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let rest = self.rest;
        let length = match (number_length(rest), rest.get(..2)) {
            (length @ 1.., _) => length,
            (_, Some("==" | "!=" | "<=" | ">=" | "&&" | "||" | "+=")) => 2,
            _ if rest.starts_with(is_word) => rest.len() - rest.trim_start_matches(is_word).len(),
            _ => rest.chars().next().map_or(0, char::len_utf8),
        };
        &rest[..length]
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest[token.len()..];
        token
    }

    fn eat(&mut self, token: &str) -> Option<()> {
        (self.peek() == token).then(|| _ = self.next())
    }
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The length of the number at the start, or 0.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    if !matches!(bytes, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]) {
        return 0;
    }
    let mut length = 1;
    loop {
        length += match bytes[length..] {
            [b'0'..=b'9' | b'.', ..] | [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            _ => return length,
        };
    }
}

fn number(token: &str) -> Option<Value> {
    let integer = token.parse::<i128>().map(Value::from);
    integer.or(token.parse::<f64>().map(Value::from)).ok()
}
