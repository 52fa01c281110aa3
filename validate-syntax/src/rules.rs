//! The table of built-in rules.

/// Calls a macro with a row for each built-in rule. The helper attributes of the derive, its
/// dispatch and that of mappings are all made from this.
///
/// A row is `name(arguments) => Type, reader, subject`, and perhaps `if "feature"`:
///
/// - `Type` is the constraint in `validate_core::constraints`.
/// - `reader` is the function in the macro crate's `builtin` that turns an attribute's arguments
///   into a constructor. Rules whose arguments are alike share one.
/// - `subject` is what the rule asks of a field whose type is generic, unless its arguments say more.
#[macro_export]
macro_rules! with_builtin_rules {
    ($receiver:ident) => {
        $receiver! {
            null() => Null, plain, presence;
            not_null() => NotNull, plain, presence;
            assert_true() => AssertTrue, plain, boolean;
            assert_false() => AssertFalse, plain, boolean;
            one_of() => OneOf, choices, unknown;
            unique_elements() => UniqueElements, plain, distinct;

            not_empty() => NotEmpty, plain, measurable;
            size(min, max, unit) => Size, size, measurable;
            length(min, max, unit) => Length, size, measurable;

            min(value) => Min, number, numeric;
            max(value) => Max, number, numeric;
            decimal_min(value, inclusive) => DecimalMin, decimal_bound, numeric;
            decimal_max(value, inclusive) => DecimalMax, decimal_bound, numeric;
            positive() => Positive, plain, numeric;
            positive_or_zero() => PositiveOrZero, plain, numeric;
            negative() => Negative, plain, numeric;
            negative_or_zero() => NegativeOrZero, plain, numeric;
            finite() => Finite, plain, numeric;
            digits(integer, fraction) => Digits, digits, numeric;
            multiple_of(value) => MultipleOf, step, numeric;
            range(min, max, exclusive_min, exclusive_max) => Range, range, numeric;

            past() => Past, plain, temporal;
            past_or_present() => PastOrPresent, plain, temporal;
            future() => Future, plain, temporal;
            future_or_present() => FutureOrPresent, plain, temporal;
            duration_min(value, inclusive) => DurationMin, duration_bound, duration;
            duration_max(value, inclusive) => DurationMax, duration_bound, duration;

            not_blank(visible) => NotBlank, not_blank, text;
            ascii() => Ascii, plain, text;
            alphanumeric() => Alphanumeric, plain, text;
            no_control() => NoControl, plain, text;
            contains(value) => Contains, substring, text;
            not_contains(value) => NotContains, substring, text;
            starts_with(value) => StartsWith, substring, text;
            ends_with(value) => EndsWith, substring, text;
            pattern(regexp, flags) => Pattern, pattern, text if "regex";
            regex(path) => Regex, regex, text;

            email(require_tld, regexp, flags) => Email, email, text;
            url(schemes, any_scheme, host, port) => Url, url, text if "url";
            hostname() => Hostname, plain, text;
            domain() => Domain, plain, text;
            ip_address(v4, v6) => IpAddress, ip_address, text;
            uuid(version) => Uuid, uuid, text;
            luhn() => Luhn, plain, text;
            credit_card(brands) => CreditCard, credit_card, text;
            ean(length) => Ean, ean, text;
            isbn(length) => Isbn, isbn, text;
            iban() => Iban, plain, text;
            directory() => Directory, plain, text;
            not_directory() => NotDirectory, plain, text;
        }
    };
}
