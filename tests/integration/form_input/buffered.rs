//! Below `flatten` and tags, where serde does not say what it wants.

use super::*;

#[derive(Debug, Deserialize, PartialEq, Validate)]
struct Filter {
    zip: String,
    #[max(50)]
    page: u32,
    near: f64,
    exact: bool,
    ticked: bool,
    ids: Vec<u8>,
    #[email]
    mail: Option<String>,
    #[serde(default)]
    size: u8,
    note: String,
}

/// One text, `1`, stands for four types.
const FORM: &str = "zip=1&page=1&near=1&exact=1&ids=1&mail=&size=&note=";

fn filter() -> Filter {
    read(FORM)
}

#[derive(Debug, Deserialize, Validate)]
struct Checked {
    #[serde(flatten)]
    #[valid]
    filter: Filter,
}

#[derive(Debug, Deserialize, Validate)]
struct Unchecked<T> {
    #[serde(flatten)]
    rest: T,
}

#[test]
fn a_flattened_struct_reads_as_it_does_alone() {
    assert_eq!(
        (filter().zip, filter().exact, filter().ticked, filter().ids),
        ("1".into(), true, false, vec![1])
    );
    assert_eq!(read::<Checked>(FORM).filter, filter());
    assert_eq!(read::<Unchecked<Filter>>(FORM).rest, filter());
    assert_eq!(
        read::<Unchecked<Unchecked<Filter>>>(FORM).rest.rest,
        filter()
    );
    assert_eq!(
        problems::<Checked>(&FORM.replace("page=1", "page=51")),
        ["page: max"]
    );
}

#[test]
fn a_flattened_map_takes_numbers() {
    assert_eq!(
        read::<Unchecked<BTreeMap<String, u8>>>("a=1&b=1&c=2").rest,
        map([("a", 1), ("b", 1), ("c", 2)])
    );
}

#[test]
fn a_tag_may_be_one_of_the_inputs() {
    #[derive(Debug, Deserialize, PartialEq, Validate)]
    #[serde(tag = "kind", rename_all = "lowercase")]
    enum Action {
        Search(#[valid] Filter),
        Buy { count: u8, gift: bool },
    }
    assert_eq!(
        read::<Action>(&format!("{FORM}&kind=search")),
        Action::Search(filter())
    );
    assert_eq!(
        read::<Action>("kind=buy&count=2"),
        Action::Buy {
            count: 2,
            gift: false
        }
    );
    assert_eq!(
        value::<Action>("v.count=2&v.gift=on&v.kind=buy"),
        Action::Buy {
            count: 2,
            gift: true
        }
    );
    assert_eq!(problems::<Action>("count=2"), ["kind: missing"]);
}

#[test]
fn a_flattened_option_keeps_what_was_typed() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Paging {
        #[max(9)]
        page: u8,
        reversed: bool,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Search {
        #[serde(flatten)]
        #[valid]
        paging: Option<Paging>,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Searches {
        all: Vec<Search>,
    }
    let second = Some(Paging {
        page: 2,
        reversed: false,
    });
    assert_eq!(read::<Search>("page=2").paging, second);
    assert_eq!(read::<Searches>("all[0].page=2").all[0].paging, second);
    assert_eq!(problems::<Search>("page=10&reversed=on"), ["page: max"]);
    #[derive(Debug, Deserialize, Validate)]
    struct Named {
        id: u8,
        #[serde(flatten)]
        #[valid]
        paging: Option<Paging>,
    }
    assert_eq!(read::<Named>("id=1&page=2").id, 1);
    assert_eq!(problems::<Named>("page=10"), ["id: missing", "page: max"]);
    // As in any format, it is `None` unless all of it fits.
    for form in ["", "page=", "page=x", "reversed=on"] {
        assert_eq!(read::<Search>(form).paging, None, "{form}");
    }
}

#[test]
fn a_flattened_option_of_a_parameter_keeps_what_was_typed() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Paging {
        #[max(9)]
        page: u8,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Optional<T> {
        #[serde(flatten)]
        #[valid]
        paging: Option<T>,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Any<T> {
        #[serde(flatten)]
        #[valid]
        paging: T,
    }
    let second = Some(Paging { page: 2 });
    assert_eq!(read::<Optional<Paging>>("page=2").paging, second);
    assert_eq!(read::<Any<Option<Paging>>>("page=2").paging, second);
    assert_eq!(read::<Optional<Paging>>("").paging, None);
    assert_eq!(problems::<Optional<Paging>>("page=10"), ["page: max"]);
    assert_eq!(problems::<Any<Option<Paging>>>("page=10"), ["page: max"]);
    assert_eq!(problems::<Any<Optional<Paging>>>("page=10"), ["page: max"]);

    #[derive(Debug, Deserialize, Validate)]
    struct Boxed<T> {
        #[serde(flatten)]
        #[valid]
        paging: Option<Box<T>>,
    }
    #[derive(Debug, Deserialize, Validate)]
    #[serde(transparent)]
    struct Bare<T>(#[valid] T);
    #[derive(Debug, Deserialize, Validate)]
    struct Number(#[max(9)] u8);
    assert_eq!(read::<Boxed<Paging>>("page=2").paging, second.map(Box::new));
    assert_eq!(read::<Boxed<Paging>>("other=2").paging, None);
    let found = [
        problems::<Boxed<Paging>>("page=10"),
        problems::<Optional<Any<Paging>>>("page=10"),
        problems::<Any<Bare<Option<Paging>>>>("page=10"),
    ];
    assert_eq!(found, [["page: max"]; 3]);
    let by_name = Input::form("page=10").read::<Optional<BTreeMap<String, Number>>>();
    assert_eq!(by_name.unwrap_err().violations()[0].code(), "max");
}

#[test]
fn a_long_list_of_flattened_rows_is_fitted() {
    #[derive(Debug, Deserialize)]
    struct Amount {
        count: u32,
        gift: bool,
    }
    #[derive(Debug, Deserialize)]
    struct Row {
        #[serde(flatten)]
        amount: Amount,
    }
    let form: Vec<_> = (0..3000)
        .map(|row| format!("v[{row}].count={row}"))
        .collect();
    let rows: Vec<Row> = value(&form.join("&"));
    let amounts = rows.iter().map(|row| (row.amount.count, row.amount.gift));
    assert!(amounts.eq((0..3000).map(|row| (row, false))));
}

#[test]
fn a_form_that_takes_too_many_trials_is_malformed() {
    #[derive(Debug, Deserialize)]
    struct Counts {
        #[serde(flatten)]
        by_name: BTreeMap<String, u32>,
    }
    let form = |len| Vec::from_iter((0..len).map(|at| format!("v.n{at}={at}"))).join("&");
    assert_eq!(value::<Counts>(&form(100)).by_name.len(), 100);
    let error = Input::form(form(1100)).read::<One<Counts>>().unwrap_err();
    assert!(
        error.is_malformed() && error.to_string().contains("too many values"),
        "{error}"
    );
}
