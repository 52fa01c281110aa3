//! Names as people spell and misspell them.

/// No more of a name is compared, since that takes quadratic time.
const MAX_COMPARED_CHARS: usize = 64;

/// The name that `written` is most likely a misspelling of, if any is close.
///
/// ```
/// assert_eq!(validate_syntax::nearest("Hots", &["port", "host"]), Some("host"));
/// assert_eq!(validate_syntax::nearest("user", &["port", "host"]), None);
/// ```
pub fn nearest<'a>(written: &str, names: &[&'a str]) -> Option<&'a str> {
    let written = lower_case_start(written);
    let tolerance = (written.len() / 3).max(1);
    let mut nearest = None;
    for &name in names {
        let known = lower_case_start(name);
        if known.len().abs_diff(written.len()) > tolerance {
            continue;
        }
        let distance = edit_distance(&written, &known);
        if distance <= tolerance && nearest.is_none_or(|best| (distance, name) < best) {
            nearest = Some((distance, name));
        }
    }
    Some(nearest?.1)
}

fn lower_case_start(name: &str) -> Vec<char> {
    let mut start = Vec::new();
    for letter in name.chars().take(MAX_COMPARED_CHARS) {
        start.push(letter.to_lowercase().next().unwrap_or(letter));
    }
    start
}

/// Insertions, deletions, substitutions and swaps of neighbours.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    // A distance needs only its own row and the two before it.
    let mut rows = [[0; MAX_COMPARED_CHARS + 1]; 3];
    for i in 0..a.len() + 1 {
        let [earlier, last, mut row] = rows;
        row[0] = i;
        for j in 1..b.len() + 1 {
            row[j] = row[j - 1] + 1;
            if i > 0 {
                let substituted = last[j - 1] + usize::from(a[i - 1] != b[j - 1]);
                row[j] = row[j].min(last[j] + 1).min(substituted);
            }
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                row[j] = row[j].min(earlier[j - 2] + 1);
            }
        }
        rows = [last, row, earlier];
    }
    rows[1][b.len()]
}

/// The name in snake case.
///
/// ```
/// for name in ["zipCode", "ZipCode", "ZIPCode", "zip_code"] {
///     assert_eq!(validate_syntax::snake_case(name), "zip_code");
/// }
/// ```
pub fn snake_case(name: &str) -> String {
    let (mut snake, mut before) = (String::new(), '_');
    let mut letters = name.chars();
    while let Some(letter) = letters.next() {
        let ends_acronym = letters.clone().next().is_some_and(char::is_lowercase);
        let starts_word = before.is_alphanumeric() && (!before.is_uppercase() || ends_acronym);
        if letter.is_uppercase() && starts_word {
            snake.push('_');
        }
        for lower in letter.to_lowercase() {
            snake.push(lower);
        }
        before = letter;
    }
    snake
}
