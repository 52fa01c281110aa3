//! Documents that have been damaged at random.

use fastrand::Rng;
use serde_json::{Value, json};

use super::listed;
use super::shop::{Format, sample};

const FORMATS: [Format; 3] = [Format::Json, Format::Toml, Format::Yaml];

fn write(format: Format, document: &Value) -> String {
    fn toml(value: &Value, separator: &str) -> String {
        let members = value
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(_, value)| !value.is_null());
        let members = members.map(|(key, value)| format!("{key:?} = {}", inline(value)));
        members.collect::<Vec<_>>().join(separator)
    }
    fn inline(value: &Value) -> String {
        match value {
            Value::Object(_) => format!("{{ {} }}", toml(value, ", ")),
            Value::Array(all) => format!(
                "[{}]",
                all.iter().map(inline).collect::<Vec<_>>().join(", ")
            ),
            Value::Null => "1979-05-27".into(),
            _ => value.to_string(),
        }
    }
    match format {
        Format::Json => format!("{document:#}"),
        Format::Toml => toml(document, "\n"),
        // A number in quotes is no key of a map of numbers.
        Format::Yaml => document
            .to_string()
            .replace("\"7\":", "7: ")
            .replace("\"8\":", "8: "),
    }
}

fn pointers(value: &Value, here: String, all: &mut Vec<String>) {
    let members = value
        .as_object()
        .into_iter()
        .flatten()
        .map(|(key, value)| (key.clone(), value));
    let elements = value.as_array().into_iter().flatten().enumerate();
    for (step, inner) in members.chain(elements.map(|(index, value)| (index.to_string(), value))) {
        all.push(format!("{here}/{step}"));
        pointers(inner, format!("{here}/{step}"), all);
    }
}

/// Replaces what is at a pointer, or takes it out of its object.
struct Damage(String, Option<Value>);

impl Damage {
    fn random(rng: &mut Rng, pointers: &[String]) -> Self {
        let values = json!([null, true, 0, -1, 60, 600, 1.5, "", "x", "far too long a text", [], [1], {}, {"x": 1}]);
        let value = rng.choice(values.as_array().unwrap()).cloned();
        Self(
            rng.choice(pointers).unwrap().clone(),
            value.filter(|_| rng.u8(..4) > 0),
        )
    }

    fn apply(&self, document: &mut Value) {
        let (parent, key) = self.0.rsplit_once('/').unwrap();
        match (document.pointer_mut(parent), &self.1) {
            (Some(Value::Object(object)), None) => drop(object.remove(key)),
            (Some(parent), Some(value)) => {
                parent
                    .pointer_mut(&format!("/{key}"))
                    .into_iter()
                    .for_each(|old| *old = value.clone());
            }
            _ => {}
        }
    }

    /// A tag decides what its siblings are.
    fn reach(&self) -> &str {
        self.0
            .trim_end_matches("/kind")
            .trim_end_matches("/type")
            .trim_end_matches("/Within")
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.reach().starts_with(other.reach()) || other.reach().starts_with(self.reach())
    }
}

fn problems(format: Format, damages: &[Damage]) -> Vec<String> {
    let mut document = sample();
    damages
        .iter()
        .for_each(|damage| damage.apply(&mut document));
    let error = format.check(&write(format, &document));
    error.iter().flat_map(listed).collect()
}

#[test]
fn the_sample_is_valid() {
    for format in FORMATS {
        assert_eq!(problems(format, &[]), [""; 0], "{format:?}");
    }
}

#[test]
fn damage_in_several_places_gives_the_problems_of_each_and_no_other() {
    let (mut rng, mut all, mut found) = (Rng::with_seed(15), Vec::new(), 0);
    pointers(&sample(), String::new(), &mut all);
    for format in FORMATS.into_iter().cycle().take(450) {
        let mut damages = Vec::<Damage>::new();
        for _ in 0..6 {
            let damage = Damage::random(&mut rng, &all);
            // Equal elements of a set are one.
            let in_set = |it: &Damage| it.0.starts_with("/tags");
            if !damages
                .iter()
                .any(|it| it.overlaps(&damage) || (in_set(it) && in_set(&damage)))
            {
                damages.push(damage);
            }
        }
        let mut one_by_one: Vec<_> = damages
            .chunks(1)
            .flat_map(|one| problems(format, one))
            .collect();
        one_by_one.sort();
        let described: Vec<_> = damages
            .iter()
            .map(|Damage(at, value)| format!("{at} {value:?}"))
            .collect();
        assert_eq!(
            problems(format, &damages),
            one_by_one,
            "{format:?} {described:?}"
        );
        found += one_by_one.len();
    }
    assert!(found > 1000, "{found}");
}

#[test]
fn damaged_text_has_the_verdict_of_serde() {
    const SPARE: [char; 16] = [
        '"', '{', '}', '[', ']', ',', ':', '=', '\n', ' ', '0', '-', 'é', '#', '&', '\\',
    ];
    let mut rng = Rng::with_seed(16);
    for format in FORMATS.into_iter().cycle().take(900) {
        let mut text: Vec<_> = write(format, &sample()).chars().collect();
        for _ in 0..rng.usize(1..3) {
            let at = rng.usize(..text.len());
            text.splice(
                at..at + rng.usize(..2),
                rng.choice(SPARE).filter(|_| rng.bool()),
            );
        }
        format.check(&String::from_iter(text));
    }
}
