//! The built-in messages, in English. Each has a line in every file of `locales/`.

macro_rules! texts {
    ($($(#[$doc:meta])* $name:ident = $text:literal;)*) => {
        $($(#[$doc])* pub(crate) const $name: &str = $text;)*

        /// Every text, after the name that the translations know it by.
        pub(super) const ALL: &[(&str, &str)] = &[$((stringify!($name), $name)),*];
    };
}

/// Where a wording is in [`ALL`], if it is built in.
pub(super) fn position(wording: &str) -> Option<usize> {
    ALL.iter().position(|(_, text)| *text == wording)
}

texts! {
    INVALID = "is invalid";
    /// What a `custom` function returned as its error.
    CUSTOM_ERROR = "{error}";
    SAME_AS = "must be the same as {other}";
    TOO_DEEP = "must not be nested more than {max} levels deep";
    INACCESSIBLE = "cannot be read for validation";
    ASYNC_REQUIRED = "must be validated asynchronously";

    // For input that could not be read into a value. Other crates report these by their wording.
    MALFORMED = "could not be read";
    MISSING = "is required";
    INVALID_TYPE = "has the wrong type or format";
    UNKNOWN_FIELD = "is not a known field";

    NULL = "must be null";
    NOT_NULL = "must not be null";
    ASSERT_TRUE = "must be true";
    ASSERT_FALSE = "must be false";
    NOT_EMPTY = "must not be empty";
    NOT_BLANK = "must not be blank";

    SIZE_BETWEEN = "size must be between {min} and {max}";
    SIZE_AT_LEAST = "size must be at least {min}";
    SIZE_AT_MOST = "size must be at most {max}";
    LENGTH_BETWEEN = "length must be between {min} and {max}";
    LENGTH_AT_LEAST = "length must be at least {min}";
    LENGTH_AT_MOST = "length must be at most {max}";
    UNIQUE_ELEMENTS = "must not contain duplicates";

    AT_LEAST = "must be greater than or equal to {value}";
    AT_MOST = "must be less than or equal to {value}";
    ABOVE = "must be greater than {value}";
    BELOW = "must be less than {value}";
    POSITIVE = "must be greater than 0";
    POSITIVE_OR_ZERO = "must be greater than or equal to 0";
    NEGATIVE = "must be less than 0";
    NEGATIVE_OR_ZERO = "must be less than or equal to 0";
    DIGITS = "numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)";
    MULTIPLE_OF = "must be a multiple of {value}";
    FINITE = "must be a finite number";
    ONE_OF = "must be one of {values}";

    RANGE_BETWEEN = "must be between {min} and {max}";
    RANGE_AT_LEAST = "must be greater than or equal to {min}";
    RANGE_AT_MOST = "must be less than or equal to {max}";
    RANGE_ABOVE = "must be greater than {exclusive_min}";
    RANGE_BELOW = "must be less than {exclusive_max}";
    RANGE_ABOVE_AT_MOST = "must be greater than {exclusive_min} and at most {max}";
    RANGE_AT_LEAST_BELOW = "must be at least {min} and less than {exclusive_max}";
    RANGE_ABOVE_BELOW = "must be greater than {exclusive_min} and less than {exclusive_max}";

    PAST = "must be a past date";
    PAST_OR_PRESENT = "must be a date in the past or in the present";
    FUTURE = "must be a future date";
    FUTURE_OR_PRESENT = "must be a date in the present or in the future";
    DURATION_AT_LEAST = "must be longer than or equal to {value}";
    DURATION_AT_MOST = "must be shorter than or equal to {value}";
    DURATION_ABOVE = "must be longer than {value}";
    DURATION_BELOW = "must be shorter than {value}";

    PATTERN = "must match \"{regexp}\"";
    CONTAINS = "must contain \"{value}\"";
    NOT_CONTAINS = "must not contain \"{value}\"";
    STARTS_WITH = "must start with \"{value}\"";
    ENDS_WITH = "must end with \"{value}\"";
    ASCII = "must contain only ASCII characters";
    ALPHANUMERIC = "must contain only ASCII letters and digits";
    NO_CONTROL = "must not contain control characters";

    EMAIL = "must be a well-formed email address";
    URL = "must be a valid URL";
    HOSTNAME = "must be a valid host name";
    DOMAIN = "must be a valid domain name";
    IP_ADDRESS = "must be a valid IP address";
    IP_ADDRESS_VERSION = "must be a valid IPv{version} address";
    UUID = "must be a valid UUID";
    UUID_VERSION = "must be a valid UUID of version {version}";
    LUHN = "must have a valid check digit";
    CREDIT_CARD = "must be a valid credit card number";
    EAN = "must be a valid EAN-{length} barcode";
    ISBN = "must be a valid ISBN";
    ISBN_LENGTH = "must be a valid ISBN-{length}";
    IBAN = "must be a valid IBAN";
    DIRECTORY = "must be an existing directory";
    NOT_DIRECTORY = "must exist and not be a directory";
}
