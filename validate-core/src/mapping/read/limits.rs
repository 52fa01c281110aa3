//! How large a file may be.

use crate::mapping::model::{Mapping, Rule, RuleKind};
use crate::notation::{At, Result};

pub(super) const MAX_BYTES: usize = 1 << 20;
const MAX_RULES: usize = 2000;

/// How deep tables, lists and elements may nest.
const MAX_DEPTH: usize = 32;

pub(super) fn check_rule_count(mappings: &[Mapping]) -> Result<()> {
    let mut room = MAX_RULES;
    for (_, edit) in mappings.iter().flat_map(|mapping| &mapping.edits) {
        count_rules(&edit.replace, &mut room)?;
        count_rules(&edit.add, &mut room)?;
    }
    Ok(())
}

fn count_rules(rules: &[Rule], room: &mut usize) -> Result<()> {
    for rule in rules {
        let too_many = || {
            rule.name.at.error(format_args!(
                "a file has at most {MAX_RULES} rules; split it into several files"
            ))
        };
        *room = room.checked_sub(1).ok_or_else(too_many)?;
        if let RuleKind::Within(_, inner) | RuleKind::TypeArgument(_, inner) = &rule.kind {
            count_rules(inner, room)?;
        }
    }
    Ok(())
}

pub(super) fn check_depth(depth: usize, at: At) -> Result<()> {
    if depth > MAX_DEPTH {
        return at.refuse(format_args!(
            "a mapping nests at most {MAX_DEPTH} levels deep"
        ));
    }
    Ok(())
}
