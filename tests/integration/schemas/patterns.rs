//! A pattern means the same in a schema as in validation.

use schemars::JsonSchema;
use serde_json::json;
use validate_core::Validate;
use validate_core::schema::json_schema_for;

fn agrees<T: Validate + JsonSchema>(new: fn(String) -> T) {
    let schema = json_schema_for::<T>().to_value();
    let checker = jsonschema::draft202012::new(&schema).unwrap();
    let letters: Vec<_> = "aaabbAk\u{212A}1٣_ -.&^]/\n\r\u{A0}\u{2028}é😀"
        .chars()
        .collect();
    let mut random = fastrand::Rng::with_seed(3);
    let mut verdicts = [0, 0];
    for _ in 0..4000 {
        let text: String = (0..random.usize(..5))
            .map(|_| letters[random.usize(..letters.len())])
            .collect();
        let is_valid = new(text.clone()).validate().is_ok();
        assert_eq!(
            checker.is_valid(&json!(text)),
            is_valid,
            "{text:?} and {schema}"
        );
        verdicts[usize::from(is_valid)] += 1;
    }
    assert!(!verdicts.contains(&0), "{schema}");
}

macro_rules! patterns {
    ($($test:ident($($arguments:tt)*);)*) => {$(
        #[test]
        fn $test() {
            #[derive(Validate, JsonSchema)]
            struct Text(#[pattern($($arguments)*)] String);
            agrees(Text);
        }
    )*};
}

patterns! {
    alternatives_are_anchored_together("a|b+|");
    written_anchors_stay_harmless("^a+$|^(ab)?$");
    a_dot_takes_all_but_line_ends(".{1,2}");
    a_dot_may_take_line_ends(".{2}", flags(dotall));
    shorthands_are_ascii(r"[\d\s]\w*");
    shorthands_may_be_unicode(r"[\d\s]+", flags(unicode));
    letters_fold_by_unicode("[a-k]+", flags(case_insensitive));
    comments_are_dropped("a + # many\n b?", flags(comments));
    punctuation_is_escaped(r"[\]\^&/.-]+|\.\^|😀+");
    classes_may_intersect(r"[\p{L}&&[^a]]+");
    look_aheads_hold(r"(?=.*\d)(?!.*\s).{2,}");
    word_boundaries_are_ascii(r".\b.+|\B.");
    lines_have_their_own_ends(r"(?s).*^a*$.+", flags(multiline));
    repetitions_may_stack("(?:a{1,2}){2}b??");
}

#[test]
fn a_unicode_word_boundary_leaves_the_pattern_out() {
    #[derive(Validate, JsonSchema)]
    struct Text(#[pattern(r"\b.+", flags(unicode))] String);

    assert_eq!(json_schema_for::<Text>().get("pattern"), None);
}
