//! Violations as serde writes them and reads them back.

use std::fmt;

use serde::de::{Error, IgnoredAny, MapAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::path_parser;
use super::violation::Violation;
use super::violations::Violations;
use crate::rule::Params;
use crate::value::ValueSeed;

const FIELDS: [&str; 5] = ["path", "pointer", "code", "message", "params"];

/// Each parameter is compared with those before it.
const MAX_PARAMS: usize = 256;

impl Serialize for Violation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Violation", FIELDS.len())?;
        fields.serialize_field("path", &self.path.to_wire())?;
        fields.serialize_field("pointer", &self.path.to_pointer())?;
        fields.serialize_field("code", self.code())?;
        fields.serialize_field("message", &self.message())?;
        fields.serialize_field("params", self.params_in(&mut Params::default()))?;
        fields.end()
    }
}

impl Serialize for Violations {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Its message is [text](Violation::from_text), and its path has the wire names.
impl<'de> Deserialize<'de> for Violation {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_struct("Violation", &FIELDS, ViolationVisitor)
    }
}

/// An empty list is an error.
impl<'de> Deserialize<'de> for Violations {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let violations = Self::result_of(Vec::deserialize(deserializer)?).err();
        violations.ok_or_else(|| Error::invalid_length(0, &"at least one violation"))
    }
}

struct ViolationVisitor;

impl<'de> Visitor<'de> for ViolationVisitor {
    type Value = Violation;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a violation")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Violation, A::Error> {
        let [mut wire, mut pointer, mut code, mut message] = [const { None::<String> }; 4];
        let mut params = None;
        while let Some(name) = map.next_key::<String>()? {
            match name.as_str() {
                "path" => read_once(&mut map, &mut wire, "path")?,
                "pointer" => read_once(&mut map, &mut pointer, "pointer")?,
                "code" => read_once(&mut map, &mut code, "code")?,
                "message" => read_once(&mut map, &mut message, "message")?,
                "params" => read_once(&mut map, &mut params, "params")?,
                _ => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        let need = |field: Option<String>, name| field.ok_or_else(|| A::Error::missing_field(name));
        let path = path_parser::parse(&need(wire, "path")?, &need(pointer, "pointer")?);
        let mut violation = Violation::from_text(need(code, "code")?, need(message, "message")?);
        violation.path =
            path.ok_or_else(|| Error::custom("`path` and `pointer` lead to different places"))?;
        if let Some(ReadParams(params)) = params {
            violation.detail_mut().params = params;
        }
        Ok(violation)
    }
}

fn read_once<'de, A: MapAccess<'de>, T: Deserialize<'de>>(
    map: &mut A,
    slot: &mut Option<T>,
    name: &'static str,
) -> Result<(), A::Error> {
    match slot.replace(map.next_value()?) {
        Some(_) => Err(Error::duplicate_field(name)),
        None => Ok(()),
    }
}

struct ReadParams(Params);

impl<'de> Deserialize<'de> for ReadParams {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Params::default()))
    }
}

impl<'de> Visitor<'de> for ReadParams {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a map of at most {MAX_PARAMS} parameters")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        let mut count = 0;
        while let Some(name) = map.next_key::<String>()? {
            count += 1;
            if count > MAX_PARAMS {
                return Err(Error::invalid_length(count, &self));
            }
            let value = map.next_value_seed(ValueSeed::default())?;
            self.0.insert(name.into(), value);
        }
        Ok(self)
    }
}
