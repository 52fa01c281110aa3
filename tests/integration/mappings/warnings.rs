//! What loads, but is probably not what was meant.

use validate_core::constraints::Size;
use validate_core::mapping::{Edit, Mapping, Rule};
use validate_core::prelude::*;

use super::{Strict, lines, loaded, mapped, registered};

const MOST: usize = 9;

#[derive(Validate, Default)]
#[validate(mappable)]
struct Profile {
    #[size(min = 2, max = 20)]
    name: Option<String>,
    #[size(min = 0, max = 20, message = "is too long")]
    motto: Option<String>,
    #[range(exclusive_min = 0, max = 9, groups(Default, Strict))]
    seats: Option<u8>,
    #[each(length(min = 1, max = MOST))]
    tags: Vec<String>,
    site: Option<String>,
}

fn warnings(toml: &str) -> Vec<String> {
    loaded::<Profile>(&format!("fields.{toml}"))
        .unwrap()
        .warnings()
}

#[test]
fn each_likely_mistake_gets_one_warning() {
    let cases = [
        (
            "site.add = { size = 10 }",
            "`size = 10` means `min = 10`; write that, or `max = 10` for an upper limit",
        ),
        ("seats.add = { range = 3 }", "`range = 3` means `min = 3`"),
        (
            "site.add = { email = false }",
            "`email = false` means `require_tld = false`, and switches the rule on",
        ),
        (
            "site.add = { email = true }",
            "`email = true` means `require_tld = true`",
        ),
        (
            "site.add = { url = false }",
            "`url = false` switches the rule on",
        ),
        (
            "site.add = { url = 'example.org' }",
            "`url = example.org` names a scheme",
        ),
        (
            "site.add = { has_prefix = true }",
            "`has_prefix = true` means `prefix = true`",
        ),
        (
            "name.replace = { size = { max = 5 } }",
            "replacing `size` drops `min = 2`;",
        ),
        (
            "motto.replace = { size = { max = 5 } }",
            "replacing `size` drops its `message`;",
        ),
        (
            "seats.replace = { range = { max = 5 } }",
            "replacing `range` drops `exclusive_min = 0` and the group `Strict`",
        ),
        (
            "tags.replace = { each = { length = { min = 2 } } }",
            "replacing `each.length` drops `max = 9`;",
        ),
    ];
    for (toml, start) in cases {
        let start = format!("test.toml:3: {start}");
        assert!(
            matches!(&warnings(toml)[..], [only] if only.starts_with(&start)),
            "{toml}: {:?}",
            warnings(toml)
        );
    }
}

#[test]
fn what_is_spelled_out_gets_none() {
    for toml in [
        "site.add = [{ size = { min = 10 } }, { min = 1 }, { url = true }, { url = 'https' }]",
        "site.add = [{ email = { require_tld = false } }, { contains = 'true' }]",
        "name.replace = [{ size = { min = 1 } }, { size = { max = 5 } }]",
        "name = { remove = 'size', add = { size = { max = 5 } } }",
        "motto.replace = { size = { max = 5, message = 'is far too long' } }",
        "seats.replace = { range = { min = 1, max = 5, groups = ['Strict', 'Default'] } }",
    ] {
        assert_eq!(warnings(toml), [""; 0], "{toml}");
    }
}

#[test]
fn url_true_is_the_plain_rule() {
    let validator = mapped::<Profile>("fields.site.add = { url = true }");
    let with = |site: &str| {
        lines(validator.validate(&Profile {
            site: Some(site.into()),
            ..Profile::default()
        }))
    };
    assert_eq!(with("https://example.org"), [""; 0]);
    assert_eq!(with("true://example.org"), ["site: must be a valid URL"]);
}

#[test]
fn warnings_add_up_over_the_loads_that_succeed() {
    let mut mappings =
        loaded::<Profile>("fields.site.add = { size = { min = 1, max = 9 } }").unwrap();
    let failing = "version = 1\ntypes.T.fields.site.add = [{ size = 1 }, 'nonsense']";
    mappings.load_toml("failing.toml", failing).unwrap_err();
    assert_eq!(mappings.warnings(), [""; 0]);

    let (rule, line) = (Rule::new(Size::at_most(3)), line!());
    mappings
        .apply(Mapping::of::<Profile>().field("site", Edit::new().replacing(rule)))
        .unwrap();
    mappings
        .load_toml(
            "later.toml",
            "version = 1\ntypes.T.fields.site.add = { length = 1 }",
        )
        .unwrap();
    let [first, second] = &mappings.warnings()[..] else {
        panic!("{:?}", mappings.warnings());
    };
    assert!(
        first.starts_with(&format!(
            "{}:{line}: replacing `size` drops `min = 1`",
            file!()
        )),
        "{first}"
    );
    assert!(second.starts_with("later.toml:2: "), "{second}");
}

#[test]
fn an_annotation_of_another_package_that_becomes_a_built_in_rule() {
    let count = |default_package: &str, annotation: &str| {
        let mut mappings = registered();
        let xml = format!(
            "<constraint-mappings>{default_package}<bean class='Address'><field name='zip'>
            <constraint annotation='{annotation}'/></field></bean></constraint-mappings>"
        );
        mappings.load_xml("m.xml", xml).unwrap();
        let warnings = mappings.warnings();
        assert!(
            warnings
                .iter()
                .all(|it| it.starts_with("m.xml:2: `org.example.Email` is not registered"))
        );
        warnings.len()
    };
    let ours = "<default-package>org.example</default-package>";
    assert_eq!(
        [count("", "org.example.Email"), count(ours, "Email")],
        [1, 1]
    );
    assert_eq!(count("", "Email"), 0);
    assert_eq!(count(ours, "javax.validation.constraints.Email"), 0);
    assert_eq!(count(ours, "org.hibernate.validator.constraints.URL"), 0);
}
