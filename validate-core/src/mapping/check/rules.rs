//! Checks one rule against the place that it is for.

use std::sync::Arc;

use super::annotation::{self, Annotation};
use super::registry::Registry;
use super::{builtin, places};
use crate::constraints::erased::Test;
use crate::group::{DefaultGroup, Group, GroupId};
use crate::mapping::model::{Edit, Rule, RuleKind, Vocabulary};
use crate::mapping::run::{Action, Check, Descent, Mapped, Selector, Surface};
use crate::notation::{Arguments, At, LoadFindings, MappingError, Name, Result, quoted};
use crate::report::Origin;
use crate::rule::Params;

/// How many collections deep the macro lets a rule reach.
const MAX_DESCENTS: usize = 3;

const RULES_THAT_RUN_CODE: [&str; 6] = [
    "check",
    "custom",
    "same_as",
    "constraint",
    "async_constraint",
    "getter",
];

/// Notes each mistake in `findings`, and gives `None` for a rule that it cannot build.
#[derive(Clone, Copy)]
pub(super) struct RuleChecker<'a> {
    pub(super) registry: &'a Registry,
    pub(super) findings: &'a LoadFindings,
    pub(super) vocabulary: Vocabulary,
    /// `None` if the file names no such place. A rule may still have mistakes of its own.
    pub(super) place: Option<(Surface, usize)>,
}

impl RuleChecker<'_> {
    pub(super) fn check_nowhere(&self, edit: &Edit) {
        self.check_each_nowhere(&edit.replace);
        self.check_each_nowhere(&edit.add);
    }

    fn check_each_nowhere(&self, rules: &[Rule]) {
        for rule in rules {
            Self {
                place: None,
                ..*self
            }
            .check(rule, &[]);
        }
    }

    /// Checks a rule for the values at the end of `path`.
    pub(super) fn check(&self, rule: &Rule, path: &[Descent]) -> Option<Action> {
        self.findings.keep(refuse_stray_arguments(rule));
        let (mut name, mut elements) = (rule.name.text.clone(), Params::default());
        let test = match &rule.kind {
            RuleKind::Named(arguments) => self.build(&name, &rule.name, arguments),
            RuleKind::Annotation {
                package,
                elements: given,
            } => {
                let annotation =
                    Annotation::new(rule, package, given, self.registry, self.findings);
                let test = self.build(&annotation.rule, &rule.name, &annotation.arguments());
                if let Some(test) = &test {
                    elements = annotation.params_beyond(test.constraint());
                }
                name = annotation.rule;
                test
            }
            RuleKind::Typed(typed) => Some(typed.clone().into()),
            RuleKind::Valid => return self.fitted(self.valid(rule)?, path, &rule.name),
            RuleKind::Within(descent, inner) => {
                return self.within(Ok(*descent), inner, path, &rule.name);
            }
            RuleKind::TypeArgument(index, inner) => {
                let descent = self.type_argument(*index, path, rule.name.at);
                return self.within(descent, inner, path, &rule.name);
            }
        };
        let mut groups = self
            .findings
            .each(&rule.groups, |group| self.registry.plain_group(group));
        if groups.is_empty() {
            groups.push(DefaultGroup::ID);
        }
        let payload = self
            .findings
            .each(&rule.payload, |payload| self.registry.payload(payload));
        let check = Check {
            is_builtin: !matches!(rule.kind, RuleKind::Typed(_))
                && !self.registry.has_constraint(&name),
            name,
            test: test?,
            message: rule.message.clone(),
            code: rule.code.clone(),
            groups,
            origin: Arc::new(Origin { payload }),
            elements,
        };
        self.fitted(Action::Check(Arc::new(check)), path, &rule.name)
    }

    fn build(&self, name: &str, written: &Name, arguments: &Arguments) -> Option<Test> {
        let registered = self.registry.constraints.called(name);
        let mut built = registered.map(|build| arguments.clone().read(self.findings, &**build));
        if let Some(first) = built.next() {
            return Some(
                built
                    .try_fold(first?, |all, next| Some(all.or(next?)))?
                    .into(),
            );
        }
        match builtin::find(name) {
            Some(build) => arguments.clone().read(self.findings, build),
            None => self.findings.keep(Err(self.unknown(written))),
        }
    }

    fn unknown(&self, name: &Name) -> MappingError {
        if self.vocabulary == Vocabulary::JakartaXml {
            return annotation::unknown(name, self.registry);
        }
        if RULES_THAT_RUN_CODE.contains(&&*name.text) {
            return name.at.error(format_args!(
                "`{}` runs code, so a mapping cannot add it; register a constraint and use its name",
                name.text
            ));
        }
        let mut known: Vec<_> = builtin::names().chain(["each", "keys", "valid"]).collect();
        known.extend(self.registry.constraints.names());
        name.unknown("a built-in or registered rule", known)
    }

    fn valid(&self, rule: &Rule) -> Option<Action> {
        let conversions = self.findings.each(&rule.conversions, |(from, to)| {
            let from = self.findings.keep(self.registry.plain_group(from));
            Ok(from.zip(self.findings.keep(self.registry.group(to))))
        });
        let conversions =
            distinct_sources(conversions.into_iter().flatten().collect(), rule.name.at);
        self.findings.keep(conversions).map(Action::Valid)
    }

    fn within(
        &self,
        descent: Result<Descent>,
        inner: &[Rule],
        path: &[Descent],
        name: &Name,
    ) -> Option<Action> {
        let descent = descent.and_then(|descent| {
            if path.len() < MAX_DESCENTS && !path.contains(&Descent::Keys) {
                return Ok(descent);
            }
            name.at.refuse(format_args!(
                "a mapping reaches at most {MAX_DESCENTS} collections deep, and not into keys"
            ))
        });
        let fits = |descent: &Descent| {
            self.fitted(Action::Within(*descent, Vec::new()), path, name)
                .is_some()
        };
        let descent = self.findings.keep(descent).filter(fits);
        let Some((descent, (surface, place))) = descent.zip(self.place) else {
            self.check_each_nowhere(inner);
            return None;
        };
        let path = [path, &[descent]].concat();
        let inner = inner.iter().filter_map(|rule| self.check(rule, &path));
        let inner = inner.map(|action| Mapped::new(action, &surface.anchors[place], true));
        Some(Action::Within(descent, inner.collect()))
    }

    fn type_argument(&self, index: Option<u64>, path: &[Descent], at: At) -> Result<Descent> {
        let is_map = self.fits(Action::Within(Descent::Keys, Vec::new()), path);
        match (index, is_map) {
            _ if self.place.is_none() => Ok(Descent::Each),
            (Some(0), true) => Ok(Descent::Keys),
            (Some(1), true) | (Some(0) | None, false) => Ok(Descent::Each),
            (_, true) => {
                at.refuse("for a map, `type-argument-index` is 0 (the keys) or 1 (the values)")
            }
            (_, false) => at.refuse("only a map has a `type-argument-index` other than 0"),
        }
    }

    fn fits(&self, action: Action, path: &[Descent]) -> bool {
        self.place.is_some_and(|(surface, place)| {
            (surface.fits)(place, &Mapped::at(path, action, &surface.anchors[place]))
        })
    }

    fn fitted(&self, action: Action, path: &[Descent], name: &Name) -> Option<Action> {
        let (surface, place) = self.place?;
        if self.fits(action.clone(), path) {
            return Some(action);
        }
        let inside = path.iter().rev().map(|descent| match descent {
            Descent::Each => "the elements of ",
            Descent::Keys => "the keys of ",
        });
        let (inside, place) = (
            inside.collect::<String>(),
            places::describe(surface.owner, place),
        );
        let is_xml = self.vocabulary == Vocabulary::JakartaXml;
        let hint = match &action {
            action if self.fits(action.clone(), &[path, &[Descent::Each]].concat()) => {
                let each = if is_xml {
                    "<container-element-type>"
                } else {
                    "each"
                };
                format!("it fits the elements, so put it in `{each}`")
            }
            Action::Check(check) => format!("it is for {}", check.test.subjects()),
            Action::Valid(_) => "it is for types that implement `Validate`".into(),
            Action::Within(..) if is_xml => {
                "it is for collections and maps, and the constraints of an `Optional` go outside it"
                    .into()
            }
            Action::Within(Descent::Each, _) => "it is for collections and maps".into(),
            Action::Within(Descent::Keys, _) => "it is for maps".into(),
        };
        self.findings.keep(name.at.refuse(format_args!(
            "{} does not apply to {inside}{place}; {hint}",
            quoted(&name.text)
        )))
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
