//! Where an async rule may stand, and what may lie above it.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::io;
use std::rc::Rc;
use std::sync::{Arc, Mutex, OnceLock, RwLock};

use validate_core::prelude::*;

use super::registry::{Free, Registry, assert_run, finish, verdict};

#[derive(Validate)]
struct Member {
    #[not_blank]
    #[async_constraint(Free)]
    name: &'static str,
}

fn member(name: &'static str) -> Member {
    Member { name }
}

#[test]
fn each_element_has_its_own_gate_and_the_list_gates_them_all() {
    #[derive(Validate)]
    struct Tags(
        #[validate(each(async_constraint(Free), not_blank), size(max = 3))] Vec<&'static str>,
    );

    let tags = Tags(vec!["a", " ", "taken"]);
    assert_run(
        tags.validation(),
        &["[1] not_blank", "[2] free"],
        &["a", "taken"],
    );
    assert_run(Tags(vec!["taken"; 4]).validation(), &["size"], &[]);
}

#[test]
fn rules_on_keys_values_and_sets_report_in_their_usual_order() {
    #[derive(Validate)]
    struct Aliases {
        #[keys(async_constraint(Free))]
        #[each(each(async_constraint(Free)))]
        by_name: HashMap<&'static str, Vec<&'static str>>,
        #[each(async_constraint(Free))]
        set: BTreeSet<&'static str>,
    }

    let aliases = Aliases {
        by_name: HashMap::from([
            ("taken", vec!["a"]),
            ("c", vec!["taken1"]),
            ("b", vec!["x", "taken2"]),
        ]),
        set: BTreeSet::from(["taken3", "taken4"]),
    };
    assert_run(
        aliases.validation(),
        &[
            "by_name[taken].<map key> free",
            "by_name[b][1] free",
            "by_name[c][0] free",
            "set[] free",
            "set[] free",
        ],
        &[
            "b", "c", "taken", "x", "taken2", "taken1", "a", "taken3", "taken4",
        ],
    );
}

#[test]
fn rules_below_valid_are_awaited_whatever_the_holder_breaks() {
    #[derive(Validate)]
    enum Team {
        Led {
            #[valid]
            leader: Box<dyn Validate>,
            #[valid]
            #[size(max = 1)]
            members: Vec<Option<(u8, Member)>>,
        },
    }

    let team = Team::Led {
        leader: Box::new(member("taken1")),
        members: vec![Some((0, member(" "))), None, Some((0, member("taken2")))],
    };
    assert_run(
        team.validation(),
        &[
            "leader.name free",
            "members[0].1.name not_blank",
            "members[2].1.name free",
            "members size",
        ],
        &["taken1", "taken2"],
    );
}

#[test]
fn a_shared_object_is_asked_about_once_and_reported_at_each_path() {
    let (good, bad) = (Arc::new(member("al")), Arc::new(member("taken")));
    let all = [&good, &bad, &good, &bad].map(Arc::clone);
    assert_run(
        all.validation(),
        &["[1].name free", "[3].name free"],
        &["al", "taken"],
    );
}

#[test]
fn a_cycle_ends() {
    #[derive(Validate)]
    struct Linked {
        #[async_constraint(Free)]
        name: &'static str,
        #[validate(via = next, valid)]
        next: OnceLock<Arc<Linked>>,
    }
    fn next(link: &OnceLock<Arc<Linked>>) -> &Arc<Linked> {
        link.get().unwrap()
    }

    let [a, b] = ["al", "taken"].map(|name| {
        Arc::new(Linked {
            name,
            next: OnceLock::new(),
        })
    });
    a.next.get_or_init(|| Arc::clone(&b));
    b.next.get_or_init(|| Arc::clone(&a));
    assert_run(a.validation(), &["next.name free"], &["al", "taken"]);
}

#[test]
fn a_rule_below_a_lock_is_inaccessible_and_no_lock_is_held_while_waiting() {
    #[derive(Constraint)]
    struct Unlocked {
        lock: Arc<Mutex<Member>>,
    }

    impl AsyncConstraintValidator<u8> for Unlocked {
        type Error = io::Error;

        async fn is_valid(&self, _: &u8, _: &mut Context<'_>) -> io::Result<bool> {
            Ok(self.lock.try_lock().is_ok())
        }
    }

    #[derive(Validate)]
    struct Locked {
        #[valid]
        mutex: Arc<Mutex<Member>>,
        #[async_constraint(Free)]
        rw_lock: RwLock<String>,
        #[each(async_constraint(Free))]
        cell: Rc<RefCell<Vec<String>>>,
        #[async_constraint(Unlocked { lock: Arc::clone(&self.mutex) })]
        probe: u8,
    }

    let locked = Locked {
        mutex: Arc::new(Mutex::new(member("al"))),
        rw_lock: RwLock::new("al".into()),
        cell: Rc::new(RefCell::new(vec!["al".into()])),
        probe: 0,
    };
    let found = [
        "mutex.name inaccessible",
        "rw_lock inaccessible",
        "cell[0] inaccessible",
    ];
    assert_run(locked.validation(), &found, &[]);
}

#[test]
fn a_rule_that_can_never_be_awaited_is_reported_whatever_the_value() {
    let found = ["name not_blank", "name inaccessible"];
    assert_run(Mutex::new(member(" ")).validation(), &found, &[]);
    let plain = crate::support::found(member(" ").validate());
    assert_eq!(plain, ["name not_blank", "name async_required"]);
}

#[test]
fn via_and_getters_lend_references_and_a_temporary_is_inaccessible() {
    #[derive(Validate)]
    #[getter(first_word, async_constraint(Free))]
    struct Title {
        #[validate(via = |text| text.trim(), async_constraint(Free))]
        text: String,
        #[validate(via = |slug| slug.to_lowercase(), async_constraint(Free))]
        slug: String,
    }

    impl Title {
        fn first_word(&self) -> &str {
            self.text.split_whitespace().next().unwrap_or_default()
        }
    }

    let title = Title {
        text: " taken up ".into(),
        slug: "A".into(),
    };
    let found = ["text free", "slug inaccessible", "first_word free"];
    assert_run(title.validation(), &found, &["taken up", "taken"]);
}

#[test]
fn a_rule_on_the_type_is_gated_by_the_other_rules_on_the_type() {
    #[derive(Validate)]
    #[async_constraint(FreePair)]
    #[check(self.first != self.last)]
    struct Name {
        first: &'static str,
        #[not_empty]
        last: &'static str,
    }

    #[derive(Constraint)]
    struct FreePair;

    impl AsyncConstraintValidator<Name> for FreePair {
        type Error = io::Error;

        async fn is_valid(&self, name: &Name, ctx: &mut Context<'_>) -> io::Result<bool> {
            Free.is_valid(&[name.first, name.last].concat(), ctx).await
        }
    }

    let name = |first, last| Name { first, last };
    assert_run(name("ta", "ken").validation(), &["free_pair"], &["taken"]);
    assert_run(name("a", "a").validation(), &["check"], &[]);
    assert_run(name("a", "").validation(), &["last not_empty"], &["a"]);
}

#[test]
fn stop_at_first_reports_one_violation_and_asks_no_further() {
    #[derive(Validate)]
    struct Group {
        #[validate(stop_at_first, valid)]
        members: Vec<Member>,
        #[async_constraint(Free)]
        name: &'static str,
    }

    let run = |members: [_; 3], found, asked| {
        let group = Group {
            members: members.map(member).into(),
            name: "taken",
        };
        assert_run(group.validation(), found, asked);
    };
    run(
        ["a", "taken1", "taken2"],
        &["members[1].name free", "name free"],
        &["a", "taken1", "taken"],
    );
    run(
        ["taken1", " ", "a"],
        &["members[0].name free", "name free"],
        &["taken1", "taken"],
    );
    run(
        ["a", " ", "taken1"],
        &["members[1].name not_blank", "name free"],
        &["a", "taken"],
    );
}

#[test]
fn a_generic_field_takes_an_async_rule() {
    #[derive(Validate)]
    struct Named<T: ?Sized>(#[async_constraint(Free)] Box<T>);

    assert_run(
        Named::<str>("taken".into()).validation(),
        &["free"],
        &["taken"],
    );
}

#[test]
fn a_long_list_asks_once_for_each_element() {
    let (all, registry): (Vec<_>, _) = (
        (0..10_000).map(|_| member("al")).collect(),
        Registry::default(),
    );
    assert!(verdict(finish(all.validation().state(&registry).run_async())).is_empty());
    assert_eq!(registry.asked().len(), all.len());
}

#[test]
fn a_failed_rule_calls_off_the_questions_of_its_field_but_not_those_below_valid() {
    #[derive(Validate)]
    struct Roles(
        #[validate(size(max = 0), keys(async_constraint(Free)), valid)]
        HashMap<&'static str, Member>,
    );

    assert_run(
        Roles([("chair", member("taken"))].into()).validation(),
        &["size", "[chair].name free"],
        &["taken"],
    );
}
