//! `#[normalize(…)]`.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::sync::Mutex;

use serde_json::json;
use validate_core::Normalize;
use validate_core::prelude::*;

use crate::support::found;

fn normalized<T: Normalize>(mut value: T) -> T {
    value.normalize();
    value
}

#[derive(Clone, Debug, PartialEq, serde::Deserialize, Validate)]
struct Email(
    #[normalize(trim, lowercase)]
    #[email]
    String,
);

fn untidy() -> Email {
    Email(" Ada@Example.org\n".into())
}

fn tidy() -> Email {
    Email("ada@example.org".into())
}

#[test]
fn each_step_on_text_agrees_with_its_plain_definition() {
    #[derive(Debug, PartialEq, Validate)]
    struct Steps(
        #[normalize(trim)] String,
        #[normalize(collapse_spaces)] String,
        #[normalize(lowercase)] String,
        #[normalize(uppercase)] String,
    );

    let letters: Vec<_> = "aZ   \t\n\u{a0}\u{3000}ßİΣςǅ日".chars().collect();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..5_000 {
        let text: String = (0..random.usize(..6))
            .map(|_| letters[random.usize(..letters.len())])
            .collect();
        let words: Vec<_> = text.split_whitespace().collect();
        assert_eq!(
            normalized(Steps(
                text.clone(),
                text.clone(),
                text.clone(),
                text.clone()
            )),
            Steps(
                text.trim().into(),
                words.join(" "),
                text.to_lowercase(),
                text.to_uppercase()
            ),
        );
    }
}

#[test]
fn nfc_composes_before_a_length_is_counted() {
    #[derive(Validate)]
    struct Name(
        #[normalize(nfc)]
        #[size(max = 3)]
        String,
    );

    assert_eq!(Valid::new(Name("Zoe\u{308}".into())).unwrap().0, "Zoë");
}

#[test]
fn steps_run_in_the_order_written() {
    #[derive(Debug, PartialEq, Validate)]
    struct Nicks(
        #[normalize(trim)]
        #[validate(normalize(empty_to_none))]
        Option<String>,
        #[normalize(empty_to_none, trim)] Option<String>,
    );

    let blank = || Some(" ".into());
    assert_eq!(
        normalized(Nicks(blank(), blank())),
        Nicks(None, Some(String::new()))
    );
}

#[test]
fn steps_reach_through_holders_and_leave_keys_alone() {
    #[derive(Debug, PartialEq, Validate)]
    struct Holders<'a> {
        #[normalize(trim)]
        lists: Option<Vec<[Box<str>; 1]>>,
        #[normalize(trim)]
        map: HashMap<&'a str, VecDeque<Cow<'a, str>>>,
        #[normalize(trim)]
        foreign: smallvec::SmallVec<[compact_str::CompactString; 1]>,
    }

    let holding = |text: &'static str| Holders {
        lists: Some(vec![[text.into()]]),
        map: [(" key ", [text.into()].into())].into(),
        foreign: [text.into()].into(),
    };
    assert_eq!(normalized(holding(" a ")), holding("a"));
}

#[test]
fn empty_to_none_empties_the_option_next_to_the_value() {
    #[derive(Debug, PartialEq, Validate)]
    struct Patch(
        #[normalize(empty_to_none)] Option<Option<String>>,
        #[normalize(empty_to_none)] Vec<Option<String>>,
        #[normalize(empty_to_none)] Option<Vec<u8>>,
    );

    let text = |text: &str| Some(text.to_owned());
    assert_eq!(
        normalized(Patch(
            Some(text("")),
            vec![text(""), text("a")],
            Some(vec![])
        )),
        Patch(Some(None), vec![None, text("a")], None),
    );
}

#[test]
fn with_finds_the_layer_that_its_function_takes() {
    fn dedup<T: PartialEq>(list: &mut Vec<T>) {
        list.dedup();
    }

    #[derive(Debug, PartialEq, Validate)]
    struct Layers {
        #[normalize(with(|n: &mut u8| *n = 9.min(*n)), with(<[u8]>::sort), with(dedup))]
        numbers: Option<Vec<u8>>,
        #[normalize(with(str::make_ascii_uppercase), with(Self::mark))]
        texts: BTreeMap<u8, String>,
        #[normalize(with(|limit| *limit = limit.or(Some(5))))]
        limit: Option<u8>,
    }

    impl Layers {
        fn mark(text: &mut String) {
            text.push('!');
        }
    }

    assert_eq!(
        normalized(Layers {
            numbers: Some(vec![20, 1, 10]),
            texts: [(1, "a".into())].into(),
            limit: None
        }),
        Layers {
            numbers: Some(vec![1, 9]),
            texts: [(1, "A!".into())].into(),
            limit: Some(5)
        },
    );
}

#[test]
fn only_nested_descends() {
    #[derive(Validate)]
    struct Stepless(u8);

    #[derive(Validate)]
    struct Team {
        #[normalize(nested)]
        members: BTreeMap<u8, Option<Box<Email>>>,
        #[normalize(nested)]
        pair: (String, Mutex<Email>),
        #[normalize(nested)]
        stepless: Stepless,
        #[valid]
        owner: Email,
    }

    let team = normalized(Team {
        members: [(1, Some(Box::new(untidy())))].into(),
        pair: (" ".into(), untidy().into()),
        stepless: Stepless(1),
        owner: untidy(),
    });
    assert_eq!(team.members[&1].as_deref(), Some(&tidy()));
    assert_eq!(*team.pair.1.lock().unwrap(), tidy());
    assert_eq!((team.stepless.0, team.owner), (1, untidy()));
}

#[test]
fn variants_and_generic_fields_are_normalized() {
    #[derive(Debug, PartialEq, Validate)]
    enum Contact<T, N> {
        #[normalize(nested)]
        Mail(T),
        Post {
            #[normalize(uppercase, empty_to_none)]
            zip: Option<N>,
            floor: u8,
        },
        Nobody,
    }

    let post = |zip: &str| Contact::<Email, String>::Post {
        zip: Some(zip.into()),
        floor: 1,
    };
    assert_eq!(
        normalized([Contact::Mail(untidy()), post("w1a"), Contact::Nobody]),
        [Contact::Mail(tidy()), post("W1A"), Contact::Nobody],
    );
}

#[test]
fn valid_normalizes_first_and_validate_does_not() {
    assert_eq!(found(untidy().validate()), ["email"]);
    assert_eq!(*Valid::new(untidy()).unwrap(), tidy());
    assert_eq!(*Valid::new(vec![Some(untidy())]).unwrap(), [Some(tidy())]);
    assert!(Valid::new(Box::new(untidy()) as Box<dyn Validate>).is_ok());
    let read: Valid<Email> = serde_json::from_value(json!(untidy().0)).unwrap();
    assert_eq!(*read, tidy());
}

#[test]
fn a_namespaced_type_leaves_the_bare_attribute_to_other_derives() {
    #[derive(Validate)]
    #[validate(namespaced)]
    struct Name(
        #[normalize(in_another_way)]
        #[validate(normalize(trim))]
        String,
    );

    assert_eq!(normalized(Name(" a".into())).0, "a");
}

#[test]
fn a_long_chain_is_too_deep_and_does_not_overflow_the_stack() {
    #[derive(Validate)]
    struct Link(
        #[normalize(nested)]
        #[valid]
        Option<Box<Link>>,
    );

    impl Drop for Link {
        fn drop(&mut self) {
            let mut next = self.0.take();
            while let Some(mut link) = next {
                next = link.0.take();
            }
        }
    }

    let chain = (0..200_000).fold(Link(None), |next, _| Link(Some(Box::new(next))));
    assert_eq!(Valid::new(chain).err().unwrap()[0].code(), "too_deep");
}

#[test]
fn the_descriptor_has_the_steps() {
    #[derive(Validate)]
    struct Nick(#[normalize(collapse_spaces, empty_to_none, with(String::clear))] Option<String>);

    let described = serde_json::to_value(Nick::descriptor()).unwrap();
    assert_eq!(
        described["fields"][0]["normalize"],
        json!(["collapse_spaces", "empty_to_none", "with"])
    );
}

#[test]
fn nested_reaches_the_values_of_a_map_whatever_its_keys() {
    #[derive(Debug, PartialEq, Eq, Hash)]
    enum Use {
        Work,
    }

    #[derive(Validate)]
    struct Contacts(#[validate(normalize(nested), valid)] Option<HashMap<Use, Vec<Email>>>);

    let contacts = normalized(Contacts(Some([(Use::Work, vec![untidy()])].into())));
    assert_eq!(contacts.0.unwrap()[&Use::Work], [tidy()]);
}
