//! Checks one rule against the place that it is for.

use std::sync::Arc;

use super::registry::Registry;
use super::{annotation, builtin, places};
use crate::constraints::erased::Test;
use crate::group::{DefaultGroup, Group, GroupId};
use crate::mapping::model::{Rule, RuleKind};
use crate::mapping::run::{Action, Check, Descent, Mapped, Selector, Surface};
use crate::notation::{Arguments, At, Name, Result, quoted};
use crate::report::Origin;

/// How many collections deep the macro lets a rule reach.
const MAX_DESCENTS: usize = 3;

pub(super) struct RuleChecker<'a> {
    pub(super) registry: &'a Registry,
    pub(super) surface: Surface,
    pub(super) place: usize,
}

impl RuleChecker<'_> {
    /// Checks a rule for the values at the end of `path`.
    pub(super) fn check(&self, rule: &Rule, path: &[Descent]) -> Result<Action> {
        refuse_stray_arguments(rule)?;
        let (name, test) = match &rule.kind {
            RuleKind::Named(arguments) => (
                rule.name.clone(),
                self.build(&rule.name, arguments.clone())?,
            ),
            RuleKind::Annotation(elements) => {
                let (name, arguments) =
                    annotation::translate(&rule.name, elements, &|name| self.is_registered(name))?;
                let test = self.build(&name, arguments)?;
                (name, test)
            }
            RuleKind::Typed(typed) => (rule.name.clone(), typed.clone().into()),
            RuleKind::Valid => return self.fitted(self.valid(rule)?, path, &rule.name),
            RuleKind::Within(descent, inner) => {
                return self.within(*descent, inner, path, rule.name.at);
            }
            RuleKind::TypeArgument(index, inner) => {
                let descent = self.type_argument(*index, path, rule.name.at)?;
                return self.within(descent, inner, path, rule.name.at);
            }
        };
        let check = self.with_options(name.text, test, rule)?;
        self.fitted(Action::Check(Arc::new(check)), path, &rule.name)
    }

    fn build(&self, name: &Name, arguments: Arguments) -> Result<Test> {
        let mut registered = self
            .registry
            .constraints
            .called(&name.text)
            .map(|build| arguments.clone().read(&**build));
        if let Some(first) = registered.next() {
            return Ok(registered
                .try_fold(first?, |all, next| next.map(|next| all.or(next)))?
                .into());
        }
        if let Some(build) = builtin::find(&name.text) {
            return arguments.read(build);
        }
        if [
            "check",
            "custom",
            "same_as",
            "constraint",
            "async_constraint",
            "getter",
        ]
        .contains(&&*name.text)
        {
            return name.at.refuse(format_args!(
                "`{}` runs code, so a mapping cannot add it; register a constraint and use its name",
                name.text
            ));
        }
        let known = builtin::names()
            .chain(["each", "keys", "valid"])
            .map(|name| -> &str { name });
        Err(name.unknown(
            "a built-in or registered rule",
            known.chain(self.registry.constraints.names()),
        ))
    }

    fn is_registered(&self, name: &str) -> bool {
        self.registry.constraints.called(name).next().is_some()
    }

    fn with_options(&self, name: String, test: Test, rule: &Rule) -> Result<Check> {
        let groups = rule
            .groups
            .iter()
            .map(|group| self.registry.plain_group(group));
        let payload = rule
            .payload
            .iter()
            .map(|payload| self.registry.payload(payload));
        let is_users = matches!(rule.kind, RuleKind::Typed(_)) || self.is_registered(&name);
        Ok(Check {
            is_builtin: !is_users,
            name,
            test,
            message: rule.message.clone(),
            code: rule.code.clone(),
            groups: if rule.groups.is_empty() {
                vec![DefaultGroup::ID]
            } else {
                groups.collect::<Result<_>>()?
            },
            origin: Arc::new(Origin {
                payload: payload.collect::<Result<_>>()?,
            }),
        })
    }

    fn valid(&self, rule: &Rule) -> Result<Action> {
        let conversions = rule
            .conversions
            .iter()
            .map(|(from, to)| Ok((self.registry.plain_group(from)?, self.registry.group(to)?)));
        distinct_sources(conversions.collect::<Result<_>>()?, rule.name.at).map(Action::Valid)
    }

    fn within(&self, descent: Descent, inner: &[Rule], path: &[Descent], at: At) -> Result<Action> {
        if path.len() >= MAX_DESCENTS || path.contains(&Descent::Keys) {
            return at.refuse(format_args!(
                "a mapping reaches at most {MAX_DESCENTS} collections deep, and not into keys"
            ));
        }
        self.fitted(
            Action::Within(descent, Vec::new()),
            path,
            &Name::new(descent.name(), at),
        )?;
        let (path, anchors) = (
            [path, &[descent]].concat(),
            &self.surface.anchors[self.place],
        );
        let inner = inner
            .iter()
            .map(|rule| Ok(Mapped::new(self.check(rule, &path)?, anchors, true)));
        Ok(Action::Within(descent, inner.collect::<Result<_>>()?))
    }

    fn type_argument(&self, index: Option<usize>, path: &[Descent], at: At) -> Result<Descent> {
        let is_map = self.fits(Action::Within(Descent::Keys, Vec::new()), path);
        match (index, is_map) {
            (Some(0), true) => Ok(Descent::Keys),
            (Some(1), true) | (Some(0) | None, false) => Ok(Descent::Each),
            (_, true) => {
                at.refuse("for a map, `type-argument-index` is 0 (the keys) or 1 (the values)")
            }
            (_, false) => at.refuse("only a map has a `type-argument-index` other than 0"),
        }
    }

    fn fits(&self, action: Action, path: &[Descent]) -> bool {
        let rule = Mapped::at(path, action, &self.surface.anchors[self.place]);
        (self.surface.fits)(self.place, &rule)
    }

    fn fitted(&self, action: Action, path: &[Descent], name: &Name) -> Result<Action> {
        if self.fits(action.clone(), path) {
            return Ok(action);
        }
        let inside = path.iter().rev().map(|descent| match descent {
            Descent::Each => "the elements of ",
            Descent::Keys => "the keys of ",
        });
        let (inside, place) = (
            inside.collect::<String>(),
            places::describe(self.surface.owner, self.place),
        );
        let deeper = [path, &[Descent::Each]].concat();
        let hint = match &action {
            action if self.fits(action.clone(), &deeper) => {
                "it fits the elements, so put it in `each`".into()
            }
            Action::Check(check) => format!("it is for {}", check.test.subjects()),
            Action::Valid(_) => "it is for types that implement `Validate`".into(),
            Action::Within(Descent::Each, _) => "it is for collections and maps".into(),
            Action::Within(Descent::Keys, _) => "it is for maps".into(),
        };
        name.at.refuse(format_args!(
            "{} does not apply to {inside}{place}; {hint}",
            quoted(&name.text)
        ))
    }
}

fn refuse_stray_arguments(rule: &Rule) -> Result<()> {
    let is_valid = matches!(rule.kind, RuleKind::Valid);
    let is_descent = is_valid || matches!(rule.kind, RuleKind::Within(..));
    let has_options = rule.message.is_some()
        || rule.code.is_some()
        || !rule.groups.is_empty()
        || !rule.payload.is_empty();
    if is_descent && has_options {
        rule.name.at.refuse(format_args!(
            "`{}` reports nothing itself, so it takes no message, code, groups or payload",
            rule.name.text
        ))
    } else if !is_valid && !rule.conversions.is_empty() {
        rule.name.at.refuse("only `valid` converts groups")
    } else {
        Ok(())
    }
}

pub(super) fn distinct_sources(
    conversions: Vec<(GroupId, GroupId)>,
    at: At,
) -> Result<Vec<(GroupId, GroupId)>> {
    for (position, (from, _)) in conversions.iter().enumerate() {
        if conversions[..position]
            .iter()
            .any(|(earlier, _)| earlier == from)
        {
            return at.refuse(format_args!("the group `{from:?}` is converted twice"));
        }
    }
    Ok(conversions)
}

/// The rules that replace others, by what they replace. A rule in `each` replaces one in `each`.
pub(super) fn by_selector(rules: &[Rule]) -> Vec<(Selector, Vec<&Rule>)> {
    fn collect<'a>(rules: &'a [Rule], path: &[Descent], all: &mut Vec<(Selector, Vec<&'a Rule>)>) {
        for rule in rules {
            if let RuleKind::Within(descent, inner) = &rule.kind {
                collect(inner, &[path, &[*descent]].concat(), all);
                continue;
            }
            let selector = Selector {
                path: path.into(),
                name: rule.name.text.clone(),
            };
            match all.iter_mut().find(|(known, _)| *known == selector) {
                Some((_, alike)) => alike.push(rule),
                None => all.push((selector, vec![rule])),
            }
        }
    }
    let mut all = Vec::new();
    collect(rules, &[], &mut all);
    all
}
