//! Pages link to each other by file name, and rustdoc gives them other addresses.

pub(crate) struct Link<'a> {
    pub(crate) text: &'a str,
    pub(crate) target: &'a str,
}

pub(crate) fn module_name(file: &str) -> String {
    file.trim_end_matches(".md").replace('-', "_")
}

pub(crate) fn is_page(file: &str) -> bool {
    file.ends_with(".md") && !file.contains('/')
}

/// Points links at the modules of their pages. Of a picture, or of a link to another file of the
/// repository, only the text stays.
pub(crate) fn for_rustdoc(page: &str) -> String {
    replace(page, |Link { text, target }| {
        let (file, anchor) = target.split_at(target.find('#').unwrap_or(target.len()));
        if is_page(file) {
            format!("[{text}](../{}/index.html{anchor})", module_name(file))
        } else if file.is_empty() || file.contains("://") {
            format!("[{text}]({target})")
        } else {
            text.to_owned()
        }
    })
}

/// Replaces each link and picture that is not in code.
pub(crate) fn replace(page: &str, mut replacement: impl FnMut(Link<'_>) -> String) -> String {
    let (mut replaced, mut copied) = (String::new(), 0);
    // How many backticks opened the code at hand, and where the last bracket outside code is.
    let (mut fence, mut bracket, mut at) = (None, None, 0);
    while at < page.len() {
        let rest = &page.as_bytes()[at..];
        let backticks = rest.iter().take_while(|&&byte| byte == b'`').count();
        match (rest, fence, bracket) {
            ([b'`', ..], None, _) => fence = Some(backticks),
            ([b'`', ..], Some(opening), _) if opening == backticks => fence = None,
            ([b'[', ..], None, _) => bracket = Some(at),
            ([b']', b'(', ..], None, Some(start)) => {
                if let Some((target, _)) = page[at + 2..].split_once(')') {
                    replaced += page[copied..start].trim_end_matches('!');
                    replaced += &replacement(Link {
                        text: &page[start + 1..at],
                        target,
                    });
                    copied = at + target.len() + "]()".len();
                    (bracket, at) = (None, copied - 1);
                }
            }
            _ => {}
        }
        at += backticks.max(1);
    }
    replaced + &page[copied..]
}

#[cfg(test)]
mod tests {
    use super::for_rustdoc;

    #[test]
    fn links_lead_to_modules_and_code_stays_as_it_is() {
        for (written, shown) in [
            (
                "see [`#[a]`](my-page.md#b), é",
                "see [`#[a]`](../my_page/index.html#b), é",
            ),
            (
                "[two\nlines](a.md)[b](#c)",
                "[two\nlines](../a/index.html)[b](#c)",
            ),
            ("![a chart](a.svg) [a file](../b.md)", "a chart a file"),
            (
                "[a](https://example.org/b.md)",
                "[a](https://example.org/b.md)",
            ),
            ("`f[0](a.md)` ``g`[0](x)``", "`f[0](a.md)` ``g`[0](x)``"),
            ("```rust\nf[0](x); // `\n```", "```rust\nf[0](x); // `\n```"),
        ] {
            assert_eq!(for_rustdoc(written), shown);
        }
    }
}
