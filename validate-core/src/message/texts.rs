//! The built-in messages, in English.

pub(crate) const INVALID: &str = "is invalid";
/// What a `custom` function returned as its error.
pub(crate) const CUSTOM_ERROR: &str = "{error}";
pub(crate) const SAME_AS: &str = "must be the same as {other}";
pub(crate) const TOO_DEEP: &str = "must not be nested more than {max} levels deep";
pub(crate) const INACCESSIBLE: &str = "cannot be read for validation";
pub(crate) const ASYNC_REQUIRED: &str = "must be validated asynchronously";

pub(crate) const NULL: &str = "must be null";
pub(crate) const NOT_NULL: &str = "must not be null";
pub(crate) const ASSERT_TRUE: &str = "must be true";
pub(crate) const ASSERT_FALSE: &str = "must be false";
pub(crate) const NOT_EMPTY: &str = "must not be empty";
pub(crate) const NOT_BLANK: &str = "must not be blank";

pub(crate) const SIZE_BETWEEN: &str = "size must be between {min} and {max}";
pub(crate) const SIZE_AT_LEAST: &str = "size must be at least {min}";
pub(crate) const SIZE_AT_MOST: &str = "size must be at most {max}";
pub(crate) const LENGTH_BETWEEN: &str = "length must be between {min} and {max}";
pub(crate) const LENGTH_AT_LEAST: &str = "length must be at least {min}";
pub(crate) const LENGTH_AT_MOST: &str = "length must be at most {max}";
pub(crate) const UNIQUE_ELEMENTS: &str = "must not contain duplicates";

pub(crate) const AT_LEAST: &str = "must be greater than or equal to {value}";
pub(crate) const AT_MOST: &str = "must be less than or equal to {value}";
pub(crate) const ABOVE: &str = "must be greater than {value}";
pub(crate) const BELOW: &str = "must be less than {value}";
pub(crate) const POSITIVE: &str = "must be greater than 0";
pub(crate) const POSITIVE_OR_ZERO: &str = "must be greater than or equal to 0";
pub(crate) const NEGATIVE: &str = "must be less than 0";
pub(crate) const NEGATIVE_OR_ZERO: &str = "must be less than or equal to 0";
pub(crate) const DIGITS: &str =
    "numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)";
pub(crate) const MULTIPLE_OF: &str = "must be a multiple of {value}";
pub(crate) const FINITE: &str = "must be a finite number";
pub(crate) const ONE_OF: &str = "must be one of {values}";

pub(crate) const RANGE_BETWEEN: &str = "must be between {min} and {max}";
pub(crate) const RANGE_AT_LEAST: &str = "must be greater than or equal to {min}";
pub(crate) const RANGE_AT_MOST: &str = "must be less than or equal to {max}";
pub(crate) const RANGE_ABOVE: &str = "must be greater than {exclusive_min}";
pub(crate) const RANGE_BELOW: &str = "must be less than {exclusive_max}";
pub(crate) const RANGE_ABOVE_AT_MOST: &str =
    "must be greater than {exclusive_min} and at most {max}";
pub(crate) const RANGE_AT_LEAST_BELOW: &str =
    "must be at least {min} and less than {exclusive_max}";
pub(crate) const RANGE_ABOVE_BELOW: &str =
    "must be greater than {exclusive_min} and less than {exclusive_max}";

pub(crate) const PAST: &str = "must be a past date";
pub(crate) const PAST_OR_PRESENT: &str = "must be a date in the past or in the present";
pub(crate) const FUTURE: &str = "must be a future date";
pub(crate) const FUTURE_OR_PRESENT: &str = "must be a date in the present or in the future";
pub(crate) const DURATION_AT_LEAST: &str = "must be longer than or equal to {value}";
pub(crate) const DURATION_AT_MOST: &str = "must be shorter than or equal to {value}";
pub(crate) const DURATION_ABOVE: &str = "must be longer than {value}";
pub(crate) const DURATION_BELOW: &str = "must be shorter than {value}";

pub(crate) const PATTERN: &str = "must match \"{regexp}\"";
pub(crate) const CONTAINS: &str = "must contain \"{value}\"";
pub(crate) const NOT_CONTAINS: &str = "must not contain \"{value}\"";
pub(crate) const STARTS_WITH: &str = "must start with \"{value}\"";
pub(crate) const ENDS_WITH: &str = "must end with \"{value}\"";
pub(crate) const ASCII: &str = "must contain only ASCII characters";
pub(crate) const ALPHANUMERIC: &str = "must contain only ASCII letters and digits";
pub(crate) const NO_CONTROL: &str = "must not contain control characters";

pub(crate) const EMAIL: &str = "must be a well-formed email address";
pub(crate) const URL: &str = "must be a valid URL";
pub(crate) const HOSTNAME: &str = "must be a valid host name";
pub(crate) const DOMAIN: &str = "must be a valid domain name";
pub(crate) const IP_ADDRESS: &str = "must be a valid IP address";
pub(crate) const IP_ADDRESS_VERSION: &str = "must be a valid IPv{version} address";
pub(crate) const UUID: &str = "must be a valid UUID";
pub(crate) const UUID_VERSION: &str = "must be a valid UUID of version {version}";
pub(crate) const LUHN: &str = "must have a valid check digit";
pub(crate) const CREDIT_CARD: &str = "must be a valid credit card number";
pub(crate) const EAN: &str = "must be a valid EAN-{length} barcode";
pub(crate) const ISBN: &str = "must be a valid ISBN";
pub(crate) const ISBN_LENGTH: &str = "must be a valid ISBN-{length}";
pub(crate) const IBAN: &str = "must be a valid IBAN";
pub(crate) const DIRECTORY: &str = "must be an existing directory";
pub(crate) const NOT_DIRECTORY: &str = "must exist and not be a directory";
