//! Lines of a mapping file, each with what it does to the interpreter's rules.

use validate_core::Mappings;

use crate::case::Group::{self, Basic, Default, Full, Late, Ordered};
use crate::rule::{Field, Rule, Test};
use crate::subjects::{self, Mapped};
use crate::tables::{self, convert, each, is_true, size, valid};
use crate::value::Type;

/// The rules of `Mapped`.
pub struct MappedRules {
    pub fields: Vec<Field>,
    pub sequence: Vec<Group>,
}

type Effect = fn(&mut MappedRules);

/// A mapping takes at most one line of each list, in this order.
pub const EDITS: &[&[(&str, Effect)]] = &[
    &[
        ("group_sequence = ['Self']", |it| {
            it.sequence = vec![Default]
        }),
        ("group_sequence = ['Late', 'Self', 'Full']", |it| {
            it.sequence = vec![Late, Default, Full];
        }),
    ],
    &[
        ("fields.plain.remove = 'assert_true'", |it| {
            it.of("plain").clear()
        }),
        (
            "fields.plain.add = { assert_true = { code = 'added', groups = 'Late' } }",
            |it| {
                it.of("plain").push(is_true("added").groups(&[Late]));
            },
        ),
    ],
    &[
        ("fields.next.remove = 'valid'", |it| it.of("next").clear()),
        (
            "fields.next.replace = { valid = { convert = { Default = 'Basic' } } }",
            |it| {
                it.of("next")[0] = convert(&[(Default, Basic)]);
            },
        ),
    ],
    &[
        ("fields.flags.remove = 'each.flag'", |it| {
            if let Test::Each(rules) = &mut it.of("flags")[0].test {
                rules.retain(|rule| rule.code != "flag");
            }
        }),
        (
            "fields.flags.add = { each = { assert_true = { groups = 'Late' } } }",
            |it| {
                it.of("flags")
                    .push(each([is_true("assert_true").groups(&[Late])]));
            },
        ),
    ],
    &[("fields.names.replace = { size = { max = 1 } }", |it| {
        it.of("names")[0] = size(1)
    })],
    &[(
        "fields.one.replace = { size = { max = 0, groups = 'Late' } }",
        |it| {
            it.of("one")[0] = size(0).groups(&[Late]);
        },
    )],
    &[(
        "fields.whole_list.ignore_attributes = true\nfields.whole_list.add = { each = 'valid' }",
        |it| {
            it.of("whole_list")[0] = each([valid()]);
        },
    )],
    &[(
        "fields.locked_list.add = { size = { max = 0, groups = 'Basic' } }",
        |it| {
            it.of("locked_list").push(size(0).groups(&[Basic]));
        },
    )],
    &[(
        "fields.shares.add = { size = { max = 1, groups = 'Basic' } }",
        |it| {
            it.of("shares").push(size(1).groups(&[Basic]));
        },
    )],
    &[
        ("fields.spare.add = 'valid'", |it| {
            it.of("spare").push(valid())
        }),
        ("fields.spare.add = { each = 'valid' }", |it| {
            it.of("spare").push(each([valid()]))
        }),
        (
            "fields.spare.add = { valid = { convert = { Default = 'Ordered' } } }",
            |it| {
                it.of("spare").push(convert(&[(Default, Ordered)]));
            },
        ),
    ],
];

impl MappedRules {
    pub fn after(lines: &[&str]) -> Self {
        let sequence = vec![Basic, Default, Late];
        let mut rules = Self {
            fields: tables::fields(Type::Mapped),
            sequence,
        };
        for (line, effect) in EDITS.iter().copied().flatten() {
            if lines.contains(line) {
                effect(&mut rules);
            }
        }
        rules
    }

    fn of(&mut self, name: &str) -> &mut Vec<Rule> {
        &mut self
            .fields
            .iter_mut()
            .find(|field| field.name == name)
            .unwrap()
            .rules
    }
}

pub fn load(lines: &[&str]) -> Mappings {
    let mut mappings = Mappings::new()
        .with_type::<Mapped<'static>>()
        .with_group::<subjects::Basic>()
        .with_group::<subjects::Late>()
        .with_group::<subjects::Full>()
        .with_group::<subjects::Ordered>();
    let file = format!("version = 1\n[types.Mapped]\n{}", lines.join("\n"));
    mappings.load_toml("model.toml", file).unwrap();
    mappings
}
