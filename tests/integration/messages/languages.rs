use super::*;

fn message_in(validator: &Validator, locale: &str) -> String {
    validator.validate(&bid("J")).unwrap_err()[0].message_in(locale)
}

#[test]
fn locales_fall_back_in_any_spelling() {
    let validator = with_bundles(&[
        ("de_ch", "size=de-CH"),
        ("DE", "size=de"),
        ("", "size=root"),
        ("en", "size=en"),
        ("zh", "size=zh"),
        ("zh_TW", "size=zh-TW"),
        ("sr-RS", "size=sr-RS"),
    ]);
    for (locale, expected) in [
        ("DE-ch", "de-CH"),
        ("de_CH.UTF-8", "de-CH"),
        ("de-CH-1996-u-co-phonebk", "de-CH"),
        ("de-AT", "de"),
        ("del", "root"),
        ("fr", "root"),
        ("", "root"),
        ("not a locale", "root"),
        ("en-GB", "en"),
        ("zh-CN", "zh"),
        ("zh-Hant-HK", "zh-TW"),
        ("sr-Latn-RS", "sr-RS"),
    ] {
        assert_eq!(message_in(&validator, locale), expected, "{locale}");
    }
    assert_eq!(first_message(&validator, &bid("J")), "en");
    assert_eq!(message_in(&with_bundles(&[("en", "size=en")]), "sv"), "en");
}

#[test]
fn a_key_goes_through_every_locale_before_the_next_key() {
    let validator = with_bundles(&[
        ("de", "size=allgemein\nlabel.bidder=Bieter"),
        ("", "size.bidder={field}!"),
    ]);
    assert_eq!(message_in(&validator, "de"), "Bieter!");
}

#[test]
fn a_run_overrides_the_locale_of_its_validator() {
    let validator = Validator::builder().locale("de").build();
    assert_eq!(
        first_message(&validator, &bid("J")),
        "Größe muss zwischen 5 und 10 liegen"
    );
    let bid = bid("J");
    let violations = bid
        .validation()
        .locale("es")
        .using(&validator)
        .run()
        .unwrap_err();
    assert_eq!(
        violations.to_string(),
        "bidder: el tamaño debe estar entre 5 y 10"
    );
    assert_eq!(
        violations[0].message_in("sv"),
        "size must be between 5 and 10"
    );
}

#[test]
fn chinese_is_chosen_by_script() {
    let validator = Validator::builder().build();
    for locale in ["zh", "zh-CN", "zh-SG", "zh-Hans", "zh-Hans-HK"] {
        assert_eq!(
            message_in(&validator, locale),
            "大小必须在5到10之间",
            "{locale}"
        );
    }
    for locale in ["zh-TW", "zh-HK", "zh_mo", "zh-Hant", "zh-Hant-CN"] {
        assert_eq!(
            message_in(&validator, locale),
            "大小必須介於5到10之間",
            "{locale}"
        );
    }
}

#[test]
fn a_text_is_translated_by_its_wording() {
    #[derive(Constraint)]
    #[constraint(code = "missing", message = "is required")]
    struct Missing;
    #[derive(Constraint)]
    #[constraint(code = "size", message = "is too big")]
    struct OwnSize;
    impl ConstraintValidator<u8> for Missing {
        fn is_valid(&self, value: &u8, _: &mut Context) -> bool {
            *value == 0
        }
    }
    impl ConstraintValidator<u8> for OwnSize {
        fn is_valid(&self, value: &u8, _: &mut Context) -> bool {
            *value == 0
        }
    }
    #[derive(Validate)]
    struct Form {
        #[constraint(Missing)]
        #[constraint(OwnSize)]
        #[range(exclusive_max = 1)]
        count: u8,
    }
    let violations = Form { count: 1 }.validate().unwrap_err();
    let messages = Vec::from_iter(
        violations
            .iter()
            .map(|violation| violation.message_in("de")),
    );
    assert_eq!(
        messages,
        ["ist erforderlich", "is too big", "muss kleiner als 1 sein"]
    );
}

#[test]
fn accept_language_picks_the_best_available_locale() {
    let messages = Messages::new().with_properties("de_ch", "").unwrap();
    let messages = messages.with_properties("sv-SE", "").unwrap();
    for (header, expected) in [
        ("DE-ch", "de-CH"),
        ("fr-CA, en", "fr"),
        ("de-AT, en", "de"),
        ("de", "de"),
        ("sv", "sv-SE"),
        ("tlh, i-klingon, fr;q=0.8, it;q=0.9", "it"),
        (" , ja ; Q=0.5 ,ko;q=0.500,", "ja"),
        ("en-US, de;q=0.9, en;q=0.8", "en"),
        ("zh-HK", "zh-TW"),
        ("zh", "zh-CN"),
        ("zh, zh-CN;q=0", "zh-TW"),
        ("*", "en"),
        ("fr;q=0.5, *", "en"),
        ("fr-CA, *;q=0", "fr"),
        ("de;q=0, de-CH;q=0.1", "de-CH"),
        ("de-AT, de;q=0, nl;q=0.001", "nl"),
        ("en;q=0, de;q=0, *", "sv-SE"),
    ] {
        assert_eq!(
            messages.best_locale(header).as_deref(),
            Some(expected),
            "{header}"
        );
    }
    for header in [
        "",
        "tlh",
        "*;q=0",
        "de;q=0",
        "de;q=2",
        "de;q=1.001",
        "de;q=0.1234",
        "de;q=",
        "de;q=-1",
        "de;x=1",
        "de-",
        "de, ü",
        "de en",
        "de-CH\r\nx: y",
    ] {
        assert_eq!(messages.best_locale(header), None, "{header}");
    }
}

#[test]
fn a_validator_falls_back_to_its_own_locale() {
    let swedish = Validator::builder().locale("SV_se").build();
    assert_eq!(swedish.best_locale("fr"), "fr");
    for header in ["tlh", "*", ";;", "sv, en;q=0.5"] {
        assert_eq!(swedish.best_locale(header), "sv-SE", "{header}");
    }
    assert_eq!(Validator::builder().build().best_locale("tlh"), "en");
    assert_eq!(
        Validator::builder().locale("?").build().best_locale(""),
        "en"
    );
}

/// A validator whose bundles each say their own locale.
fn with_locales(locales: &[&str]) -> Validator {
    let texts = Vec::from_iter(locales.iter().map(|locale| format!("size=[{locale}]")));
    let bundles = locales
        .iter()
        .copied()
        .zip(texts.iter().map(String::as_str));
    with_bundles(&Vec::from_iter(bundles))
}

#[test]
fn a_reader_falls_back_through_parents_and_old_codes() {
    for (reader, order) in [
        ("es-MX", &["es-MX", "es-419", "es", ""][..]),
        ("es-Latn-AR", &["es-AR", "es-419", "es", ""]),
        ("pt-AO", &["pt-PT", "pt", ""]),
        ("en-CH", &["en-150", "en-001", "en", ""]),
        ("zh-MO", &["zh-HK", "zh-TW", "zh", ""]),
        ("nb-NO", &["nb", "no-NO", "no", ""]),
        ("nn", &["no", ""]),
        ("no", &["no", "nb", ""]),
        ("he-IL", &["he", "iw-IL", "iw", ""]),
        ("in", &["in", "id", ""]),
        ("fil", &["tl", ""]),
    ] {
        for start in 0..order.len() {
            let mut locales = Vec::from_iter(order[start..].iter().rev().copied());
            locales.extend(["pt-BR", "es-ES", "en-GB", "it"]);
            let expected = format!("[{}]", order[start]);
            assert_eq!(
                message_in(&with_locales(&locales), reader),
                expected,
                "{reader}"
            );
        }
    }
    assert_eq!(message_in(&with_locales(&["es-419", ""]), "es-ES"), "[]");
    assert_eq!(message_in(&with_locales(&["nb", ""]), "nn"), "[]");
}

#[test]
fn a_request_reaches_the_applications_own_bundle() {
    for (locales, header, best, bundle) in [
        (&["de-DE"][..], "de", "de-DE", "de-DE"),
        (&["de-DE"], "de-AT, de;q=0.9", "de-DE", "de-DE"),
        (&["de-AT", "de-DE"], "de", "de-DE", "de-DE"),
        (&["de-AT", "de-DE"], "de, de-AT;q=0.5", "de-AT", "de-AT"),
        (&["de-DE", "de"], "de", "de", "de"),
        (&["de-DE", ""], "de, de-DE;q=0", "de", ""),
        (&["en-GB", ""], "en", "en", ""),
        (&["en-US", ""], "en-GB, en;q=0.9", "en", ""),
        (&["en-US", ""], "en", "en-US", "en-US"),
        (&["de-DE", "en-US"], "en-GB, en;q=0.9", "en-US", "en-US"),
        (&["pt-BR", "pt-PT"], "pt-AO, pt;q=0.9", "pt-PT", "pt-PT"),
        (&["es-419"], "es-MX, es;q=0.9", "es-419", "es-419"),
        (&["no"], "nb-NO", "no", "no"),
        (&["no-NO"], "nb, en;q=0.5", "no-NO", "no-NO"),
        (&["nb-NO"], "no", "nb-NO", "nb-NO"),
        (&["no-NO"], "nn;q=0, nb", "no-NO", "no-NO"),
        (&["no-NO", ""], "nb, no;q=0", "en", ""),
        (&["iw"], "he", "he", "iw"),
        (&["iw-IL"], "he", "he-IL", "iw-IL"),
        (&["iw"], "iw", "iw", "iw"),
        (&["id"], "in", "id", "id"),
    ] {
        let validator = with_locales(locales);
        assert_eq!(
            validator.best_locale(header),
            best,
            "{header} for {locales:?}"
        );
        for locale in [best, &validator.message_locale(header)] {
            assert_eq!(
                message_in(&validator, locale),
                format!("[{bundle}]"),
                "{header}"
            );
        }
    }
}

#[test]
fn the_default_language_does_not_hide_its_regional_bundle() {
    let messages = Messages::new().with_properties("sv-SE", "size=x").unwrap();
    let validator = Validator::builder().messages(messages).locale("sv").build();
    assert_eq!(validator.best_locale("sv"), "sv-SE");
}

#[test]
fn the_locale_for_messages_keeps_a_region_that_writes_numbers_its_own_way() {
    let validator = Validator::default();
    for (header, expected) in [
        ("es-MX, es;q=0.9", "es-MX"),
        ("es, es-MX;q=0.9", "es"),
        ("tlh, en-ZA;q=0.5", "en-ZA"),
        ("de-DE", "de"),
        ("sv-SE", "en"),
        ("de;q=high", "en"),
    ] {
        assert_eq!(validator.message_locale(header), expected, "{header}");
    }
}

#[test]
fn a_reader_whom_another_regions_bundle_serves_keeps_their_own_numbers() {
    #[derive(Validate)]
    struct Price(#[min(12345, message = "{own} ${formatter.format('%,.1f', value)}")] u32);

    for (bundle, header, locale, number) in [
        ("de-DE", "de-CH, de;q=0.9", "de-DE-u-rg-chzzzz", "12’345.0"),
        ("de-CH", "de-DE", "de-CH-u-rg-dezzzz", "12.345,0"),
        ("es-419", "es-ES", "es-419-u-rg-eszzzz", "12.345,0"),
        ("es-ES", "es-419", "es-ES-u-rg-419zzzz", "12,345.0"),
        ("de-DE", "de-BE", "de-DE", "12.345,0"),
        ("de-CH", "de", "de-CH", "12’345.0"),
    ] {
        let messages = Messages::new().with_properties(bundle, "own=ours").unwrap();
        let validator = Validator::builder().messages(messages).build();
        assert_eq!(validator.message_locale(header), locale);
        let violations = validator.validate(&Price(0)).unwrap_err();
        assert_eq!(violations[0].message_in(locale), format!("ours {number}"));
    }
}
