//! Seeded property tests.

use fastrand::Rng;

use super::*;

#[derive(Debug, Deserialize, PartialEq, Validate)]
struct Entry {
    name: String,
    count: i16,
    ticked: bool,
    tags: Vec<String>,
    limit: Option<u8>,
}

#[derive(Debug, Deserialize, PartialEq, Validate)]
struct Page {
    #[serde(flatten)]
    #[valid]
    own: Entry,
    #[valid]
    rows: Vec<Entry>,
}

/// An entry, and what a browser sends for it.
fn entry(rng: &mut Rng, prefix: &str, sent: &mut Vec<String>) -> Entry {
    let word =
        |rng: &mut Rng, first: usize| ["", "1", "on", "é", "1.5"][rng.usize(first..5)].to_owned();
    let entry = Entry {
        name: word(rng, 0),
        count: rng.i16(-2..3),
        ticked: rng.bool(),
        tags: (0..rng.usize(..3)).map(|_| word(rng, 1)).collect(),
        limit: rng.bool().then(|| rng.u8(..3)),
    };
    let mut send = |name: &str, value: &str| match (prefix, rng.bool()) {
        ("", _) => sent.push(format!("{name}={value}")),
        (_, true) => sent.push(format!("{prefix}.{name}={value}")),
        (_, false) => sent.push(format!("{prefix}[{name}]={value}")),
    };
    send("name", &entry.name);
    entry.tags.iter().for_each(|tag| send("tags", tag));
    send(
        "limit",
        &entry.limit.map(|it| it.to_string()).unwrap_or_default(),
    );
    send("count", &entry.count.to_string());
    if entry.ticked {
        send("ticked", "on");
    }
    entry
}

#[test]
fn what_a_browser_sends_is_read_back() {
    let mut rng = Rng::with_seed(16);
    for _ in 0..300 {
        let mut sent = Vec::new();
        let rows = (0..rng.usize(..3))
            .map(|row| entry(&mut rng, &format!("rows[{}]", row * 7), &mut sent))
            .collect();
        let own = entry(&mut rng, "", &mut sent);
        let form = sent.join("&");
        assert_eq!(read::<Page>(&form), Page { own, rows }, "{form}");
    }
}

#[test]
fn any_other_form_has_a_problem_with_a_position() {
    const PARTS: &str = "rows name tags count ticked [ ] [] [0] . = = & & 1 on % %FF é";
    let (mut rng, parts) = (Rng::with_seed(16), Vec::from_iter(PARTS.split(' ')));
    for _ in 0..1500 {
        // No name among the parts makes a required `extra`.
        #[derive(Debug, Deserialize, Validate)]
        struct Unreachable {
            #[serde(flatten)]
            #[valid]
            page: Page,
            #[min(1)]
            extra: u8,
        }
        let form: String = (0..rng.usize(..16))
            .map(|_| parts[rng.usize(..parts.len())])
            .collect();
        let error = Input::form(&form).read::<Unreachable>().unwrap_err();
        assert!(
            error
                .violations()
                .iter()
                .all(|it| error.position(it).is_some()),
            "{form}"
        );
        assert!(error.report().contains("error"), "{form}");
    }
}
