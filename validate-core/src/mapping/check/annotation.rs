//! Turns a Java annotation and its elements into a rule and its arguments.

use validate_syntax::snake_case;

use crate::notation::{Arguments, Content, Datum, Name, Result};

/// The rule for the annotation with the simple name `class`.
pub(super) fn translate(
    class: &Name,
    elements: &[(Name, Datum)],
    is_registered: &dyn Fn(&str) -> bool,
) -> Result<(Name, Arguments)> {
    let renamed =
        |(name, datum): &(Name, Datum)| (Name::new(snake_case(&name.text), name.at), datum.clone());
    let mut elements = AnnotationElements {
        class,
        entries: elements.iter().map(renamed).collect(),
    };
    let rule = match snake_case(&class.text) {
        _ if is_registered(&class.text) => class.text.clone(),
        name if is_registered(&name) => name,
        name => elements.for_built_in(&name)?.into(),
    };
    let given = Datum {
        content: Content::Table(elements.entries),
        at: class.at,
    };
    Ok((
        Name::new(rule, class.at),
        Arguments::new(class.clone(), Some(given)),
    ))
}

struct AnnotationElements<'a> {
    class: &'a Name,
    entries: Vec<(Name, Datum)>,
}

impl AnnotationElements<'_> {
    /// Rewrites the elements that the rule has under other names or with other defaults.
    fn for_built_in<'n>(&mut self, name: &'n str) -> Result<&'n str> {
        match name {
            "code_point_length" => return Ok("length"),
            "luhn_check" => return Ok("luhn"),
            "credit_card_number" => return Ok("credit_card"),
            "decimal_min" | "decimal_max" => {
                if let Some(value) = self.take("value") {
                    self.put("value", Content::Text(value.scalar()?.into()));
                }
            }
            "range" if !self.entries.iter().any(|(name, _)| name.text == "min") => {
                self.put("min", Content::Bare("0".into()))
            }
            "pattern" | "email" => self.flags()?,
            "url" => {
                if let Some(protocol) = self.take("protocol") {
                    self.put("schemes", protocol.content);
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
        for flag in self
            .take("flags")
            .map(Datum::into_items)
            .unwrap_or_default()
        {
            match flag.scalar()? {
                // `case_insensitive` covers all of Unicode already.
                "UNICODE_CASE" => {}
                name => flags.push(Datum {
                    content: Content::Bare(name.to_lowercase()),
                    at: flag.at,
                }),
            }
        }
        self.put("flags", Content::List(flags));
        Ok(())
    }

    /// Turns the element `type`, a constant of a Java enum, into `argument`.
    fn variant(
        &mut self,
        argument: &str,
        default: &str,
        constants: &[(&str, Option<&str>)],
    ) -> Result<()> {
        let given = self.take("type").map_or_else(
            || Ok(Name::new(default, self.class.at)),
            |datum| datum.name(),
        )?;
        let Some((_, value)) = constants
            .iter()
            .find(|(constant, _)| *constant == given.text)
        else {
            return Err(given.unknown("a `type`", constants.iter().map(|(constant, _)| constant)));
        };
        if let Some(value) = value {
            self.put(argument, Content::Bare((*value).into()));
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
            let amount = self.take(element).map_or(Ok(0), |datum| datum.count())?;
            sum += &format!("{amount}{unit}");
        }
        self.put("value", Content::Text(sum));
        Ok(())
    }

    fn take(&mut self, element: &str) -> Option<Datum> {
        let position = self
            .entries
            .iter()
            .position(|(name, _)| name.text == element)?;
        Some(self.entries.remove(position).1)
    }

    fn put(&mut self, argument: &str, content: Content) {
        let at = self.class.at;
        self.entries
            .push((Name::new(argument, at), Datum { content, at }));
    }
}
