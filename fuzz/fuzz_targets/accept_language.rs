//! A header picks a locale that is on offer, whatever its letter case and spacing.

#![no_main]

use std::sync::LazyLock;

use validate_core::Messages;

static MESSAGES: LazyLock<Messages> = LazyLock::new(|| {
    let add = |messages: Messages, locale| messages.with_properties(locale, "a=b").unwrap();
    ["de-CH", "sr-Latn", "sv-SE"]
        .into_iter()
        .fold(Messages::new(), add)
});

libfuzzer_sys::fuzz_target!(|header: &str| check(header));

fn check(header: &str) {
    let best = MESSAGES.best_locale(header);
    let respelled = header.to_ascii_uppercase().replace(',', " ,\t,");
    assert_eq!(MESSAGES.best_locale(&respelled), best);

    let Some(best) = best else { return };
    assert_eq!(MESSAGES.best_locale(&best).as_ref(), Some(&best));
    let language = &best[..2];
    assert!(header.contains('*') || header.to_ascii_lowercase().contains(language));
    assert_ne!(
        MESSAGES.best_locale(&format!("{best};q=0,{header}")),
        Some(best)
    );
}
