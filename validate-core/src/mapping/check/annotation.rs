//! Turns a Java annotation and its elements into a rule and its arguments.

use crate::mapping::arguments::{Arguments, Data, Name, Node};
use crate::mapping::error::Result;

/// The rule for the annotation with the simple name `class`.
pub(super) fn translate(
    class: &Name,
    elements: &[(Name, Node)],
    is_registered: &dyn Fn(&str) -> bool,
) -> Result<(Name, Arguments)> {
    let renamed =
        |(name, node): &(Name, Node)| (Name::new(snake_case(&name.text), name.at), node.clone());
    let mut elements = Elements {
        class,
        entries: elements.iter().map(renamed).collect(),
    };
    let rule = match snake_case(&class.text) {
        _ if is_registered(&class.text) => class.text.clone(),
        name if is_registered(&name) => name,
        name => elements.for_built_in(&name)?.into(),
    };
    let given = Node {
        data: Data::Table(elements.entries),
        at: class.at,
    };
    Ok((
        Name::new(rule, class.at),
        Arguments::new(class.clone(), Some(given)),
    ))
}

/// `zipCode`, `ZipCode` and `ZIPCode` become `zip_code`.
pub(super) fn snake_case(name: &str) -> String {
    let characters: Vec<_> = name.chars().collect();
    let mut snake = String::new();
    for (position, character) in characters.iter().enumerate() {
        let before = position.checked_sub(1).map(|before| characters[before]);
        let starts_word = before.is_some_and(|before| {
            before.is_alphanumeric()
                && (!before.is_uppercase()
                    || characters
                        .get(position + 1)
                        .is_some_and(|next| next.is_lowercase()))
        });
        if character.is_uppercase() && starts_word {
            snake.push('_');
        }
        snake.extend(character.to_lowercase());
    }
    snake
}

struct Elements<'a> {
    class: &'a Name,
    entries: Vec<(Name, Node)>,
}

impl Elements<'_> {
    /// Rewrites the elements that the rule has under other names or with other defaults.
    fn for_built_in<'n>(&mut self, name: &'n str) -> Result<&'n str> {
        match name {
            "code_point_length" => return Ok("length"),
            "luhn_check" => return Ok("luhn"),
            "credit_card_number" => return Ok("credit_card"),
            "decimal_min" | "decimal_max" => {
                if let Some(value) = self.take("value") {
                    self.put("value", Data::Text(value.scalar()?.into()));
                }
            }
            "range" if !self.entries.iter().any(|(name, _)| name.text == "min") => {
                self.put("min", Data::Bare("0".into()))
            }
            "pattern" | "email" => self.flags()?,
            "url" => {
                if let Some(protocol) = self.take("protocol") {
                    self.put("schemes", protocol.data);
                }
            }
            "ean" => self.variant(
                "length",
                "EAN13",
                &[("EAN8", Some("8")), ("EAN13", Some("13"))],
            )?,
            "isbn" => self.variant(
                "length",
                "ISBN_13",
                &[
                    ("ISBN_10", Some("10")),
                    ("ISBN_13", Some("13")),
                    ("ANY", None),
                ],
            )?,
            "ip_address" => self.variant(
                "version",
                "ANY",
                &[("IPv4", Some("4")), ("IPv6", Some("6")), ("ANY", None)],
            )?,
            "duration_min" | "duration_max" => self.duration()?,
            _ => {}
        }
        Ok(name)
    }

    fn flags(&mut self) -> Result<()> {
        let mut flags = Vec::new();
        for flag in self.take("flags").map(Node::into_items).unwrap_or_default() {
            match flag.scalar()? {
                // `case_insensitive` covers all of Unicode already.
                "UNICODE_CASE" => {}
                name => flags.push(Node {
                    data: Data::Bare(name.to_lowercase()),
                    at: flag.at,
                }),
            }
        }
        self.put("flags", Data::List(flags));
        Ok(())
    }

    /// Turns the element `type`, a constant of a Java enum, into `argument`.
    fn variant(
        &mut self,
        argument: &str,
        default: &str,
        constants: &[(&str, Option<&str>)],
    ) -> Result<()> {
        let given = self
            .take("type")
            .map_or_else(|| Ok(Name::new(default, self.class.at)), |node| node.name())?;
        let Some((_, value)) = constants
            .iter()
            .find(|(constant, _)| *constant == given.text)
        else {
            return Err(given.unknown("a `type`", constants.iter().map(|(constant, _)| constant)));
        };
        if let Some(value) = value {
            self.put(argument, Data::Bare((*value).into()));
        }
        Ok(())
    }

    fn duration(&mut self) -> Result<()> {
        let mut sum = String::new();
        for (element, unit) in [
            ("days", "d"),
            ("hours", "h"),
            ("minutes", "m"),
            ("seconds", "s"),
            ("millis", "ms"),
            ("nanos", "ns"),
        ] {
            let amount = self
                .take(element)
                .map_or(Ok(0), |node| super::values::count(&node))?;
            sum += &format!("{amount}{unit}");
        }
        self.put("value", Data::Text(sum));
        Ok(())
    }

    fn take(&mut self, element: &str) -> Option<Node> {
        let position = self
            .entries
            .iter()
            .position(|(name, _)| name.text == element)?;
        Some(self.entries.remove(position).1)
    }

    fn put(&mut self, argument: &str, data: Data) {
        let at = self.class.at;
        self.entries
            .push((Name::new(argument, at), Node { data, at }));
    }
}
