use validate_core::{Constraint, Messages, Validate, Validator};
use validate_extras::*;

const LANGUAGES: &str = "ar cs de es fr it ja ko nl pl pt ru tr uk zh-CN zh-TW";

fn placeholders(template: &str) -> Vec<&str> {
    template.split(['{', '}']).skip(1).step_by(2).collect()
}

#[test]
fn every_message_is_in_every_language_with_the_same_parameters() {
    let constraints: &[(&str, &dyn Constraint)] = &[
        ("country", &Country::alpha2()),
        ("currency", &Currency),
        ("cpf", &Cpf),
        ("cnpj", &Cnpj),
        ("pesel", &Pesel),
        ("nip", &Nip),
        ("regon", &Regon),
        ("inn", &Inn),
        ("mod10", &Mod10),
        ("mod11", &Mod11),
        #[cfg(feature = "normalized")]
        ("normalized", &Normalized::nfc()),
        #[cfg(feature = "phone")]
        ("phone", &Phone::international()),
        #[cfg(feature = "phone")]
        ("phone", &Phone::in_region("CH")),
        #[cfg(feature = "phone")]
        ("phone", &Phone::in_region("UK")),
    ];
    for (code, constraint) in constraints {
        assert_eq!(constraint.code(), *code);
        let (english, translations) = (constraint.message(), constraint.translations());
        let tags = translations.iter().map(|(tag, _)| *tag);
        assert!(tags.eq(LANGUAGES.split(' ')), "{code}");
        for (tag, text) in translations {
            assert_ne!(*text, english, "{code} {tag}");
            assert_eq!(placeholders(text), placeholders(english), "{code} {tag}");
        }
    }
}

#[derive(Validate)]
struct Customer {
    #[constraint(Country::alpha3())]
    country: Option<&'static str>,
}

#[test]
fn a_violation_speaks_the_language_of_the_reader() {
    assert_eq!(Customer { country: None }.validate(), Ok(()));
    let violations = Customer {
        country: Some("CH"),
    }
    .validate()
    .unwrap_err();
    let violation = &violations[0];
    assert_eq!(violation.invalid_value().unwrap().to_string(), "CH");
    assert_eq!(
        violation.message_in("sv"),
        "must be an ISO 3166-1 country code of 3 letters"
    );
    assert_eq!(
        violation.message_in("de-CH"),
        "muss ein Ländercode nach ISO 3166-1 mit 3 Buchstaben sein"
    );
    assert_eq!(violation.message_in("zh-HK"), violation.message_in("zh-TW"));
    assert_ne!(violation.message_in("zh"), violation.message_in("zh-TW"));
}

#[test]
fn a_bundle_overrides_a_translation() {
    let messages = Messages::new()
        .with_properties("de", "country = unbekanntes Land")
        .unwrap();
    let validator = Validator::builder().messages(messages).build();
    let violations = validator
        .validate(&Customer {
            country: Some("CH"),
        })
        .unwrap_err();
    assert_eq!(violations[0].message_in("de"), "unbekanntes Land");
}
