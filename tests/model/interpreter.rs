//! The manual's rules, carried out literally: every path is walked to its end, and nothing is
//! remembered. Limits are applied to the full result.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::mem;
use std::sync::LazyLock;

use crate::case::{Call, Case, Group, Kind, Outcome, Switch};
use crate::finding::{Finding, as_one, in_order};
use crate::latitude::Latitude;
use crate::mappings::MappedRules;
use crate::place::{Place, elements, keys, open};
use crate::rule::{Field, Form, Rule, Test};
use crate::tables;
use crate::value::{Object, Type, Value};

/// Paths multiply, so a case is given up after so many objects.
const MAX_OBJECTS: usize = 200;

/// What the engine must report, and all that it may call. `None` if the case is too large, or
/// has [`Latitude`].
pub fn run(case: &Case) -> Option<Outcome> {
    let run = &case.run;
    let model = Model {
        case,
        mapped: (case.nodes.iter().any(|node| node.kind == Kind::Mapped))
            .then(|| MappedRules::after(&run.edits)),
        calls: RefCell::default(),
        objects: Cell::new(0),
        latitude: Latitude::default(),
    };
    let root = match case.roots[..] {
        [root] => Value::link(case, root),
        _ => Value::links(case, &case.roots),
    };
    let mut at = Place {
        can_await: run.awaits,
        ..Place::default()
    };
    run.groups.iter().for_each(|&group| at.ask_for(group));
    if run.groups.is_empty() {
        at.ask_for(Group::Default);
    }
    let mut found = in_passes(&at, |at| model.cascade(&root, at));
    found.dedup_by(|later, earlier| later.is_fault() && later.repeats(earlier));
    found.truncate(if run.fail_fast {
        1
    } else {
        run.max_violations.unwrap_or(1000)
    });
    let violations = found.into_iter().map(|it| (it.path, it.code.to_owned()));
    let outcome = Outcome {
        violations: violations.collect(),
        calls: model.calls.take(),
    };
    (model.objects.get() <= MAX_OBJECTS && !model.latitude.exists(&outcome.calls))
        .then_some(outcome)
}

/// Which rules of an object a pass runs.
#[derive(Clone, Copy)]
enum Due<'a> {
    /// Those of `groups`, and perhaps `valid`.
    Rules { groups: &'a [Group], cascades: bool },
    /// Every part of a composed constraint.
    Parts,
}

struct Model<'a> {
    case: &'a Case,
    mapped: Option<MappedRules>,
    calls: RefCell<BTreeSet<Call>>,
    objects: Cell<usize>,
    latitude: Latitude,
}

impl Model<'_> {
    fn cascade(&self, value: &Value, at: &Place) -> Vec<Finding> {
        let (value, mut at) = self.open(value, at, false);
        if at.closes_a_cycle() {
            return Vec::new();
        }
        at.ancestors.append(&mut at.passed);
        match value {
            Value::Refused => self.refused(&at),
            Value::Object(object) => self.object(*object, &at),
            _ => (elements(value, &at).iter())
                .flat_map(|(element, at)| self.cascade(element, at))
                .collect(),
        }
    }

    fn open<'v>(&self, value: &'v Value, at: &Place, to_target: bool) -> (&'v Value, Place) {
        let (value, inside) = open(value, at, to_target);
        self.latitude
            .note_locks(&inside.mutexes_held[at.mutexes_held.len()..]);
        (value, inside)
    }

    fn refused(&self, at: &Place) -> Vec<Finding> {
        self.latitude.note_refusal(&at.mutexes_held);
        at.fault("inaccessible")
    }

    fn object(&self, object: Object, at: &Place) -> Vec<Finding> {
        self.objects.set(self.objects.get() + 1);
        if self.objects.get() > MAX_OBJECTS {
            return Vec::new();
        }
        if at.depth >= self.case.run.max_depth.unwrap_or(512) {
            return at.fault("too_deep");
        }
        let at = Place {
            depth: at.depth + 1,
            owner: object.node,
            ..at.clone()
        };
        let (fields, sequence) = self.rules_of(object);
        in_passes(&at, |at| match &sequence {
            Some(steps) if at.groups.contains(&Group::Default) => {
                self.own_sequence(fields, steps, at)
            }
            _ => self.fields(fields, at, &at.groups, true),
        })
    }

    /// The fields of an object, and what `Default` means for it.
    fn rules_of(&self, Object { node, ty }: Object) -> (&[Field], Option<Vec<Group>>) {
        static DECLARED: LazyLock<[Vec<Field>; 7]> =
            LazyLock::new(|| Type::ALL.map(tables::fields));
        let declared = &DECLARED[ty as usize];
        match (ty, &self.mapped) {
            (Type::Mapped, Some(mapped)) => (&mapped.fields, Some(mapped.sequence.clone())),
            (Type::Chosen, _) => (
                declared,
                Some([&[Group::Default], &self.case.nodes[node].steps[..]].concat()),
            ),
            _ => (declared, None),
        }
    }

    fn own_sequence(&self, fields: &[Field], steps: &[Group], at: &Place) -> Vec<Finding> {
        let mut others = at.groups.clone();
        others.retain(|&group| group != Group::Default);
        let mut all = self.fields(fields, at, &others, true);
        let awaited = self.latitude.awaited.get();
        let mut step = first_to_fail(steps, at, |at| {
            let has_waited = self.latitude.awaited.get() > awaited;
            let found = self.fields(fields, at, &at.groups, false);
            if has_waited {
                self.latitude.note_late_step(&all, &found, &self.case.run);
            }
            found
        });
        // A part is judged by the first finding of each pass, and a violation outweighs a fault.
        for pass in [&mut all, &mut step] {
            if at.judging && pass.first().is_some_and(|it| !it.is_fault()) {
                return mem::take(pass);
            }
        }
        step.retain(|found| !all.iter().any(|earlier| found.repeats(earlier)));
        all.append(&mut step);
        all.sort_by(|a, b| a.order.cmp(&b.order));
        let mut spent = BTreeSet::new();
        all.retain(|found| {
            found
                .only_one_in
                .clone()
                .is_none_or(|field| spent.insert(field))
        });
        all
    }

    fn fields(
        &self,
        fields: &[Field],
        at: &Place,
        groups: &[Group],
        cascades: bool,
    ) -> Vec<Finding> {
        let mut all = in_order(fields, |field| {
            let vetoes = |cascade| self.case.run.vetoes(field.name, at.depth, cascade);
            let due = Due::Rules {
                groups,
                cascades: cascades && !vetoes(true),
            };
            if vetoes(false) || !field.rules.iter().any(|rule| due.includes(rule)) {
                return Vec::new();
            }
            if field.computed {
                self.calls.borrow_mut().insert((at.owner, field.name));
            }
            let (value, at) = (
                (field.value)(self.case, at.owner, field.name),
                at.field(field.name),
            );
            let mut found = self.rules(&field.rules, &value, &at, due);
            self.latitude.note_field(&found, &self.case.run);
            if !field.on_type {
                found = self.await_rules(found);
            }
            if field.stop_at_first {
                found.truncate(1);
                found
                    .iter_mut()
                    .for_each(|it| it.only_one_in = Some(at.path.clone()));
            }
            found
        });
        let on_type = all.split_off(all.partition_point(|it| !fields[it.order[0]].on_type));
        all.extend(self.await_rules(on_type));
        all
    }

    /// Awaits each async rule of a field or type, unless another has failed on, above or in its value.
    fn await_rules(&self, mut found: Vec<Finding>) -> Vec<Finding> {
        self.latitude.note_gate(&found);
        let failed = found.iter().filter(|it| it.pending.is_none());
        let mut failed: Vec<_> = failed.map(|it| it.path.clone()).collect();
        found.retain_mut(|it| {
            let Some((call, holds)) = it.pending.take() else {
                return true;
            };
            if failed
                .iter()
                .any(|path| path.starts_with(&it.path) || it.path.starts_with(path))
            {
                if !holds {
                    self.latitude.note_called_off(call);
                }
                return false;
            }
            self.calls.borrow_mut().insert(call);
            failed.extend((!holds).then(|| it.path.clone()));
            it.awaited = true;
            self.latitude.awaited.update(|count| count + 1);
            !holds
        });
        found
    }

    fn rules(&self, rules: &[Rule], value: &Value, at: &Place, due: Due) -> Vec<Finding> {
        in_order(rules, |rule| {
            if due.includes(rule) && self.applies(rule, at) {
                self.rule(rule, value, at, due)
            } else {
                Vec::new()
            }
        })
    }

    fn applies(&self, rule: &Rule, at: &Place) -> bool {
        rule.when
            .is_none_or(|(switch, state)| self.read(at.owner, switch) == state)
    }

    fn read(&self, node: usize, switch: Switch) -> bool {
        self.calls.borrow_mut().insert((node, switch));
        self.case.nodes[node].is(switch)
    }

    fn rule(&self, rule: &Rule, value: &Value, at: &Place, due: Due) -> Vec<Finding> {
        let holds = match &rule.test {
            Test::Valid(conversions) => {
                return as_one(self.cascade(value, &at.converted(conversions)));
            }
            Test::Each(rules) | Test::Keys(rules) => return self.each(rule, rules, value, at, due),
            Test::Composed(form, parts) => {
                return as_one(self.composed(rule, *form, parts, value, at));
            }
            Test::Off(switch) => !self.read(at.owner, switch),
            Test::Null => matches!(value, Value::Null),
            Test::NotNull if value.is_refused() => return at.fault("inaccessible"),
            Test::NotNull => !matches!(value, Value::Null),
            test => match (test, self.open(value, at, false)) {
                (_, (Value::Null, _)) => true,
                (_, (Value::Refused, at)) => return self.refused(&at),
                (Test::Remote(call), (value, at)) => return self.remote(rule, call, value, &at),
                (Test::Is(expected), (Value::Flag(flag), _)) => flag == expected,
                (Test::MaxSize(max), (Value::List(list), _)) => list.len() <= *max,
                (Test::Open, (Value::Object(object), _)) => !self.read(object.node, "closed"),
                _ => unreachable!("`{}` does not fit `{}`", rule.code, at.path),
            },
        };
        if holds {
            Vec::new()
        } else {
            vec![at.violation(rule)]
        }
    }

    fn remote(&self, rule: &Rule, call: &'static str, value: &Value, at: &Place) -> Vec<Finding> {
        let holds = match value {
            _ if !at.can_await => return at.fault("async_required"),
            _ if at.fleeting => return at.fault("inaccessible"),
            Value::Object(object) => !self.case.nodes[object.node].is("closed"),
            _ => matches!(value, Value::Flag(true)),
        };
        vec![Finding {
            pending: Some(((at.owner, call), holds)),
            ..at.violation(rule)
        }]
    }

    fn each(
        &self,
        rule: &Rule,
        rules: &[Rule],
        value: &Value,
        at: &Place,
        due: Due,
    ) -> Vec<Finding> {
        let (value, at) = self.open(value, at, false);
        let only_cascades = rules.iter().all(|rule| matches!(rule.test, Test::Valid(_)));
        let elements = match (value, &rule.test) {
            (Value::Refused, _) if only_cascades && at.closes_a_cycle() => return Vec::new(),
            (Value::Refused, _) => return self.refused(&at),
            (Value::Map(entries), Test::Keys(_)) => keys(entries, &at),
            _ => elements(value, &at),
        };
        in_order(&elements, |(element, at)| {
            self.rules(rules, element, at, due)
        })
    }

    fn composed(
        &self,
        rule: &Rule,
        form: Form,
        parts: &[Rule],
        value: &Value,
        at: &Place,
    ) -> Vec<Finding> {
        // The conditions of the parts are arguments of the constraint, so they are read first.
        let parts: Vec<_> = parts.iter().filter(|part| self.applies(part, at)).collect();
        let (value, at) = self.open(
            value,
            &Place {
                can_await: false,
                judging: at.judging || form != Form::All,
                ..at.clone()
            },
            true,
        );
        match (value, form) {
            (Value::Refused, _) => return self.refused(&at),
            (Value::Null, Form::None) => return Vec::new(),
            _ => {}
        }
        let found = parts
            .iter()
            .map(|part| self.rule(part, value, &at, Due::Parts));
        if form == Form::All {
            return found.flatten().collect();
        }
        // A part is judged by the first thing that it finds.
        let firsts: Vec<_> = found.map(|found| found.into_iter().next()).collect();
        let one_holds = firsts.iter().any(Option::is_none);
        let mut firsts = firsts.into_iter().flatten();
        let own = at.violation(rule);
        let reported = match form {
            Form::Any if one_holds => None,
            Form::Any => firsts.find(Finding::is_fault).or(Some(own)),
            Form::None if one_holds => Some(own),
            Form::None => firsts.find(Finding::is_fault),
            _ => firsts
                .next()
                .map(|first| if first.is_fault() { first } else { own }),
        };
        reported.into_iter().collect()
    }
}

/// Validates the plain groups, then each sequence. What a pass has reported is not repeated.
fn in_passes(at: &Place, pass: impl Fn(&Place) -> Vec<Finding>) -> Vec<Finding> {
    let plain = Place {
        sequences: Vec::new(),
        ..at.clone()
    };
    let mut all = if at.groups.is_empty() {
        Vec::new()
    } else {
        pass(&plain)
    };
    for &sequence in &at.sequences {
        let mut found = first_to_fail(&[sequence], &plain, &pass);
        found.retain(|it| {
            !all.iter()
                .any(|earlier| it.repeats(earlier) || it.follows(earlier))
        });
        all.append(&mut found);
    }
    all
}

/// The findings of the first step that has any.
fn first_to_fail(
    steps: &[Group],
    at: &Place,
    pass: impl Fn(&Place) -> Vec<Finding>,
) -> Vec<Finding> {
    let step = |group: Group| {
        pass(&Place {
            groups: group.with_inherited(),
            ..at.clone()
        })
    };
    let mut steps = Group::flatten(steps).into_iter().map(step);
    steps.find(|found| !found.is_empty()).unwrap_or_default()
}

impl Due<'_> {
    fn includes(self, rule: &Rule) -> bool {
        let Self::Rules { groups, cascades } = self else {
            return true;
        };
        match &rule.test {
            Test::Valid(_) => cascades,
            Test::Each(rules) | Test::Keys(rules) => rules.iter().any(|rule| self.includes(rule)),
            _ => rule.groups.iter().any(|group| groups.contains(group)),
        }
    }
}
