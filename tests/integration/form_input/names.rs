//! How names nest and index.

use super::*;

#[derive(Debug, Deserialize, PartialEq, Validate)]
struct Line {
    #[min(1)]
    count: u8,
    gift: bool,
}

fn line(count: u8, gift: bool) -> Line {
    Line { count, gift }
}

#[derive(Debug, Deserialize, Validate)]
struct Order {
    #[valid]
    lines: Vec<Line>,
}

#[test]
fn dots_and_brackets_nest() {
    for form in [
        "v.count=2&v.gift=on",
        "v[count]=2&v.gift=on",
        "v%5Bgift%5D=on&v%5Bcount%5D=2",
    ] {
        assert_eq!(value::<Line>(form), line(2, true), "{form}");
    }
    assert_eq!(
        value::<BTreeMap<String, Vec<u8>>>("v[a.b]=1&v[7]=2&v[7]=3"),
        map([("a.b", vec![1]), ("7", vec![2, 3])])
    );
    assert_eq!(
        value::<BTreeMap<u8, bool>>("v[7]=on"),
        BTreeMap::from([(7, true)])
    );
    assert_eq!(problems::<One<Line>>("v=2&v=on")[0], "v: invalid_type");
}

#[test]
fn an_index_only_orders() {
    let order: Order =
        read("lines[4000000000].count=3&lines[10].count=2&lines[9][count]=1&lines[10].gift=on");
    assert_eq!(order.lines, [line(1, false), line(2, true), line(3, false)]);
    assert_eq!(
        value::<Vec<Vec<u8>>>("v[1][]=3&v[0]=1&v[0]=2"),
        [vec![1, 2], vec![3]]
    );
}

#[test]
fn a_path_has_the_index_that_was_sent() {
    assert_eq!(
        problems::<Order>("lines[3].count=1&lines[8].count=0"),
        ["lines[8].count: min"]
    );
    assert_eq!(
        problems::<Order>("lines[8].count=x&lines[3].gift=on"),
        ["lines[3].count: missing", "lines[8].count: invalid_type"]
    );
}

#[test]
fn a_group_of_inputs_may_be_empty_or_absent() {
    #[derive(Debug, Deserialize, PartialEq)]
    struct Alerts {
        mail: bool,
        topics: Vec<String>,
    }
    assert_eq!(
        value::<Alerts>(""),
        Alerts {
            mail: false,
            topics: Vec::new()
        }
    );
    assert_eq!(value::<Option<Line>>("v.count="), None);
    assert_eq!(
        problems::<One<Option<Line>>>("v.count=&v.gift=on"),
        ["v.count: missing"]
    );
    assert_eq!(problems::<One<Line>>("v.count="), ["v.count: missing"]);
    assert_eq!(problems::<One<Line>>(""), ["v: missing"]);
}

#[test]
fn a_name_that_the_type_has_as_it_is_does_not_nest() {
    #[derive(Deserialize, Validate)]
    struct Query {
        #[serde(rename = "page[size]")]
        size: Option<u8>,
        #[serde(rename = "hub.mode")]
        mode: String,
    }
    let query: Query = read("page[size]=5&hub.mode=subscribe");
    assert_eq!((query.size, &*query.mode), (Some(5), "subscribe"));

    #[derive(Deserialize, Validate)]
    #[serde(transparent)]
    struct Any<T>(T);
    let Any(all): Any<BTreeMap<String, String>> = read("a=1&a.b=2&c[]=3&d[=4&e=&f=5&f=6");
    assert_eq!(
        all,
        map([
            ("a", "1"),
            ("a.b", "2"),
            ("c[]", "3"),
            ("d[", "4"),
            ("e", ""),
            ("f", "6")
        ]
        .map(|(k, v)| (k, v.to_owned())))
    );
    let Any(all): Any<Vec<(String, u8)>> = read("a.b=1&a.b=2");
    assert_eq!(all, [("a.b".into(), 1), ("a.b".into(), 2)]);
}

#[test]
fn nesting_has_an_end() {
    let error = Input::form(format!("v{}=1", ".a".repeat(5000)))
        .read::<One<u8>>()
        .unwrap_err();
    assert!(error.is_malformed());

    #[derive(Debug, Deserialize)]
    struct Lists(#[expect(dead_code)] Vec<Lists>);
    #[derive(Debug, Deserialize)]
    struct Endless {
        #[expect(dead_code)]
        v: Box<Endless>,
    }
    assert!(problems::<One<Lists>>("v=1")[0].ends_with("[0]: invalid_type"));
    assert_eq!(problems::<One<Endless>>(""), ["v: missing"]);
}

#[test]
fn a_long_list_is_fitted_all_at_once() {
    let form: Vec<_> = (0..5000)
        .map(|index| format!("lines[{index}].count=1"))
        .collect();
    assert_eq!(read::<Order>(&form.join("&")).lines.len(), 5000);
}
