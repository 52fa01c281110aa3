use std::collections::BTreeMap;
use std::sync::Arc;

use validate_core::Messages;
use validate_core::prelude::*;

use crate::support::{NOTHING, found};

#[derive(Validate)]
struct Style {
    #[each(size(max = 3))]
    colours: BTreeMap<String, String>,
}

struct Shape {
    sides: u8,
    style: Style,
}

impl Validate for Shape {
    fn validate(&self) -> Result<(), Violations> {
        let mut list = Vec::new();
        if self.sides < 3 {
            list.push(
                Violation::new("flat", "needs {min} sides")
                    .at("sides")
                    .with_param("min", 3),
            );
            list.push(Violation::from_text("said", "has {min} sides").at("sides"));
        }
        list.extend(
            self.style
                .validate()
                .err()
                .into_iter()
                .flat_map(|all| all.below("style")),
        );
        Violations::result_of(list)
    }
}

fn shape(sides: u8) -> Shape {
    Shape {
        sides,
        style: Style {
            colours: BTreeMap::new(),
        },
    }
}

fn gaudy() -> Shape {
    Shape {
        sides: 3,
        style: Style {
            colours: [("rim".into(), "magenta".into())].into(),
        },
    }
}

#[derive(Validate)]
struct Drawing<T> {
    #[valid]
    shapes: T,
}

#[derive(Group)]
struct Draft;

#[derive(Group)]
#[group(extends(Default))]
struct Final;

#[test]
fn a_cascade_calls_it_through_every_holder() {
    let in_list = Drawing {
        shapes: vec![shape(3), shape(2)],
    };
    assert_eq!(
        found(in_list.validate()),
        ["shapes[1].sides flat", "shapes[1].sides said"]
    );
    assert_eq!(found(Drawing { shapes: shape(3) }.validate()), NOTHING);

    let expected = ["shapes.style.colours[rim] size"];
    let shared = Arc::new(gaudy());
    assert_eq!(
        found(
            Drawing {
                shapes: Some(shared.clone())
            }
            .validate()
        ),
        expected
    );
    assert_eq!(found(Drawing { shapes: &*shared }.validate()), expected);
    assert_eq!(
        found(
            Drawing {
                shapes: Box::new(gaudy()) as Box<dyn Validate>
            }
            .validate()
        ),
        expected
    );
    assert_eq!(
        found((1, gaudy()).validate()),
        ["1.style.colours[rim] size"]
    );
}

#[test]
fn it_belongs_to_the_default_group() {
    #[derive(Group)]
    #[group(sequence(Draft, Default, Final))]
    struct InTurn;

    #[derive(Validate)]
    struct Converted(#[valid(convert(Draft => Default))] Shape);

    let both = ["sides flat", "sides said"];
    assert_eq!(found(shape(2).validation().run()), both);
    assert_eq!(found(shape(2).validation().group::<Draft>().run()), NOTHING);
    assert_eq!(found(shape(2).validation().group::<Final>().run()), both);
    assert_eq!(found(shape(2).validation().group::<InTurn>().run()), both);
    assert_eq!(
        found(
            shape(2)
                .validation()
                .group::<Final>()
                .group::<InTurn>()
                .run()
        ),
        both
    );
    assert_eq!(
        found(Converted(shape(2)).validation().group::<Draft>().run()),
        both
    );
}

#[test]
fn the_locale_and_bundles_of_the_run_hold() {
    let folder = tempfile::tempdir().unwrap();
    let bundle = "flat.sides = braucht {min} Seiten\nsaid = never";
    std::fs::write(
        folder.path().join("ValidationMessages_de.properties"),
        bundle,
    )
    .unwrap();
    let validator = Validator::builder()
        .messages(Messages::from_dir(folder.path()).unwrap())
        .build();

    let drawing = Drawing {
        shapes: [shape(2), gaudy()],
    };
    let violations = drawing
        .validation()
        .using(&validator)
        .locale("de")
        .run()
        .unwrap_err();
    assert_eq!(violations[0].message(), "braucht 3 Seiten");
    assert_eq!(violations[1].message(), "has {min} sides");
    assert_eq!(
        violations[2].message(),
        gaudy().validate().unwrap_err()[0].message_in("de")
    );
}

#[test]
fn the_limits_of_the_run_hold() {
    let validator = Validator::builder().max_violations(3).build();
    let violations = validator.validate(&[shape(2), shape(2)]).unwrap_err();
    assert_eq!((violations.len(), violations.is_truncated()), (3, true));
    assert_eq!(
        found(shape(2).validation().fail_fast().run()),
        ["sides flat"]
    );
}

#[test]
fn a_truncated_answer_truncates_the_run() {
    struct Brief;

    impl Validate for Brief {
        fn validate(&self) -> Result<(), Violations> {
            Validator::builder()
                .max_violations(1)
                .build()
                .validate(&shape(2))
        }
    }

    assert!(
        Drawing { shapes: Brief }
            .validate()
            .unwrap_err()
            .is_truncated()
    );
}

#[test]
fn sensitive_hides_its_values_and_keys() {
    #[derive(Validate)]
    struct Secret(#[validate(sensitive, valid)] Shape);

    let violations = Secret(gaudy()).validate().unwrap_err();
    assert_eq!(violations[0].path().to_pointer(), "/style/colours/***");
    assert_eq!(violations[0].invalid_value(), None);
}

#[test]
fn valid_contracts_and_async_runs_call_it() {
    #[validated]
    fn draw(#[valid] shape: &Shape) -> Result<(), Violations> {
        Ok(())
    }

    assert!(Valid::new(shape(2)).is_err());
    assert!(Valid::new(shape(3)).unwrap().validate().is_ok());
    assert_eq!(
        found(draw(&gaudy())),
        ["draw.shape.style.colours[rim] size"]
    );

    let runtime = tokio::runtime::Builder::new_current_thread()
        .build()
        .unwrap();
    assert!(runtime.block_on(shape(2).validation().run_async()).is_err());
}
