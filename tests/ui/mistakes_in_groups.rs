use validate_core::prelude::*;

struct NoGroup;

#[derive(Group)]
struct Basic;

#[derive(Group)]
#[group(sequence(Default, Basic))]
struct Ordered;

#[derive(Group)]
#[group(extends(Ordered))]
struct OnASequence;

#[derive(Group)]
#[group(sequence(Basic, Itself))]
struct Itself;

#[derive(Group)]
#[group(extend(Basic))]
struct Misspelt;

#[derive(Validate)]
#[validate(group_sequence(Basic))]
struct WithoutSelf;

#[derive(Validate)]
#[validate(group_sequence(Self, Default))]
struct WithDefault;

#[derive(Validate)]
struct Rules {
    #[min(1, groups(NoGroup))]
    #[min(1, groups(Ordered))]
    count: u8,
    #[valid(convert(Ordered => Basic))]
    #[valid(convert(Default => Basic, Default => Ordered))]
    below: WithoutSelf,
}

fn main() {}
