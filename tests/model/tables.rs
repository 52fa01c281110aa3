//! The rules of the types in `subjects`, as data.

use crate::case::Group::{self, Basic, Default, Full, Late, Ordered};
use crate::case::{Case, Switch};
use crate::rule::{Field, Form, Rule, Test};
use crate::value::{Type, Value};

pub fn fields(ty: Type) -> Vec<Field> {
    match ty {
        Type::Plain | Type::Chosen | Type::Mapped => subject(),
        Type::Leaf => vec![
            field("plain", flag, [is_true("assert_true")]),
            field("late", flag, [is_true("assert_true").groups(&[Late])]),
            field("basic", flag, [is_true("assert_true").groups(&[Basic])]),
        ],
        Type::Outer => tagged(|_, node, _| Value::object(node, Type::Inner), flag),
        Type::Inner => tagged(
            |_, node, _| Value::object(node, Type::Plain),
            |case, node, _| flag(case, node, "inner tag"),
        ),
        Type::Hollow => tagged(|_, _, _| Value::Null, flag),
    }
}

/// The code of every rule that reports a violation of its own.
pub fn codes() -> Vec<&'static str> {
    fn of(rule: &Rule) -> Vec<&'static str> {
        match &rule.test {
            Test::Valid(_) | Test::Composed(Form::All, _) => Vec::new(),
            Test::Each(rules) | Test::Keys(rules) => rules.iter().flat_map(of).collect(),
            _ => vec![rule.code],
        }
    }
    subject()
        .iter()
        .flat_map(|field| &field.rules)
        .flat_map(of)
        .collect()
}

fn subject() -> Vec<Field> {
    let sound = || composed("sound", Form::All, [valid()]);
    let not_null = || Rule::new("not_null", Test::NotNull);
    let null = || Rule::new("null", Test::Null);
    let open = || Rule::new("custom", Test::Open);
    let remote = |code, call| Rule::new(code, Test::Remote(call));

    let count = [
        check("late", "late").groups(&[Late]),
        check("basic", "basic").groups(&[Basic]),
        check("full", "full").groups(&[Full]),
        check("min", "bound")
            .groups(&[Default, Late])
            .unless("unbounded"),
    ];
    let first = [
        check("first_late", "first late").groups(&[Late]),
        check("first", "first"),
        check("first_basic", "first basic").groups(&[Basic]),
    ];
    let each_flag = each([is_true("flag_basic").groups(&[Basic]), is_true("flag")]);
    let on_name = [
        remote("remote", "await name")
            .groups(&[Default, Late])
            .unless("unasked"),
        remote("again", "await again").groups(&[Default, Late]),
        check("gate", "gate"),
    ];
    let each_name = each([
        remote("remote", "await names").groups(&[Default, Basic]),
        is_true("assert_true").groups(&[Basic]),
    ]);
    let excusable = [is_true("assert_true"), not_null().when("excused")];
    let on_vault = [
        is_true("assert_true").groups(&[Basic]),
        composed(
            "not_false",
            Form::None,
            [Rule::new("assert_false", Test::Is(false))],
        ),
        composed("true_or_excused", Form::Any, excusable).groups(&[Default, Late]),
    ];
    let each_link = each([null().when("unwanted"), valid().unless("unvisited")]);
    let single = composed("single", Form::SingleViolation, [not_null(), valid()]);
    let either = [valid().unless("shallow"), not_null().when("lenient")];
    let optional = composed("optional", Form::Any, [null(), valid()]);
    let on_parent = [
        not_null().groups(&[Late]).when("needs parent"),
        valid().unless("stay"),
    ];
    let keys = Rule::new("keys", Test::Keys(vec![valid()]));
    let on_type = [
        remote("remote", "await whole").when("ask whole"),
        check("whole", "whole"),
    ];

    vec![
        field("plain", flag, [is_true("assert_true")]),
        field("next", links, [valid()]),
        field("count", unread, count),
        field("first", unread, first).stop_at_first(),
        field("flags", flags, [each_flag, size(2).groups(&[Late])]),
        field("name", name, on_name),
        field("names", flags, [size(2), each_name]),
        field("vault", vault, on_vault),
        field(
            "shifted",
            links,
            [convert(&[(Default, Basic), (Basic, Late)])],
        ),
        field(
            "widened",
            links,
            [convert(&[(Late, Default), (Basic, Full)])],
        ),
        field("ordered", links, [convert(&[(Default, Ordered)])]),
        field("one", links, [size(1).groups(&[Default, Late]), valid()]).stop_at_first(),
        field("each", links, [each_link]),
        field("sound", links, [each([sound().groups(&[Default, Late])])]),
        field("complete", link, [sound().groups(&[Full])]),
        field("single", links, [each([single.groups(&[Default, Basic])])]),
        field(
            "either",
            links,
            [each([composed("either", Form::Any, either)])],
        ),
        field("optional", link, [optional.groups(&[Default, Late])]),
        field(
            "unsound",
            links,
            [each([composed("unsound", Form::None, [valid()])])],
        ),
        field("peer", slot, [open(), sound().groups(&[Default, Basic])]),
        field("locked", slot, [open().when("look"), valid()]),
        field("parent", upgraded, on_parent).computed(),
        field("list", slot, [size(1).groups(&[Basic]), each([valid()])]),
        field("whole_list", slot, [valid()]),
        field("locked_list", slot, [size(1).when("look"), each([valid()])]),
        field("map", slot, [keys, valid()]),
        field("spare", links, []),
        field("shares", shares, [each([is_true("share").groups(&[Late])])])
            .computed()
            .on_type(),
        field("lent", links, [valid()]).computed().on_type(),
        field("fresh", fresh, [valid()]).computed().on_type(),
        field("", |_, node, _| Value::object(node, Type::Plain), on_type).on_type(),
    ]
}

type Source = fn(&Case, usize, &str) -> Value;

fn tagged(inner: Source, tag: Source) -> Vec<Field> {
    vec![
        field(
            "inner",
            inner,
            [Rule::new("not_null", Test::NotNull), valid()],
        ),
        field("tag", tag, [is_true("assert_true")]),
    ]
}

fn field(name: &'static str, value: Source, rules: impl Into<Vec<Rule>>) -> Field {
    Field {
        name,
        value,
        computed: false,
        on_type: false,
        stop_at_first: false,
        rules: rules.into(),
    }
}

fn check(code: &'static str, switch: Switch) -> Rule {
    Rule::new(code, Test::Off(switch))
}

pub fn is_true(code: &'static str) -> Rule {
    Rule::new(code, Test::Is(true))
}

pub fn size(max: usize) -> Rule {
    Rule::new("size", Test::MaxSize(max))
}

pub fn valid() -> Rule {
    convert(&[])
}

pub fn convert(conversions: &'static [(Group, Group)]) -> Rule {
    Rule::new("valid", Test::Valid(conversions))
}

pub fn each(rules: impl Into<Vec<Rule>>) -> Rule {
    Rule::new("each", Test::Each(rules.into()))
}

fn composed(code: &'static str, form: Form, parts: impl Into<Vec<Rule>>) -> Rule {
    Rule::new(code, Test::Composed(form, parts.into()))
}

fn unread(_: &Case, _: usize, _: &str) -> Value {
    Value::Null
}

fn flag(case: &Case, node: usize, switch: &str) -> Value {
    Value::Flag(!case.nodes[node].is(switch))
}

fn flags(case: &Case, node: usize, field: &str) -> Value {
    Value::flags(case.nodes[node].flags_if(&format!("has {field}")))
}

fn shares(case: &Case, node: usize, field: &str) -> Value {
    flags(case, node, field).fleeting()
}

fn name(case: &Case, node: usize, _: &str) -> Value {
    if case.nodes[node].is("has name") {
        flag(case, node, "taken")
    } else {
        Value::Null
    }
}

fn vault(case: &Case, node: usize, _: &str) -> Value {
    match ["has vault", "refuses"].map(|switch| case.nodes[node].is(switch)) {
        [false, _] => Value::Null,
        [true, true] => Value::Refused.target(),
        [true, false] => flag(case, node, "false vault").fleeting().target(),
    }
}

fn fresh(case: &Case, node: usize, _: &str) -> Value {
    let owners = if case.nodes[node].is("has fresh") {
        2
    } else {
        0
    };
    Value::List(
        (0..owners)
            .map(|_| Value::object(node, Type::Leaf))
            .collect(),
    )
    .fleeting()
}

fn links(case: &Case, node: usize, field: &str) -> Value {
    Value::links(case, &case.nodes[node].pointers(field))
}

fn link(case: &Case, node: usize, field: &str) -> Value {
    let pointers = case.nodes[node].pointers(field);
    pointers
        .first()
        .map_or(Value::Null, |&it| Value::link(case, it))
}

fn slot(case: &Case, node: usize, field: &str) -> Value {
    let pointers = case.nodes[node].pointers(field);
    pointers
        .first()
        .map_or(Value::Null, |it| Value::arc(case, it.to))
}

fn upgraded(case: &Case, node: usize, field: &str) -> Value {
    let pointers = case.nodes[node].pointers(field);
    pointers
        .first()
        .map_or(Value::Null, |it| Value::cloned_arc(case, it.to).fleeting())
}
