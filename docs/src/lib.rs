//! Turns the pages of the manual into modules, for the documentation of `validate-core`.

#![forbid(unsafe_code)]

mod links;

use std::fs;

use proc_macro::TokenStream;

const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// An empty module for each page, with the page as its documentation.
#[proc_macro]
pub fn pages(_: TokenStream) -> TokenStream {
    let module = |(file, text): &(String, String)| {
        let (name, text) = (links::module_name(file), links::for_rustdoc(text));
        // `include_str!` tells Cargo to document the crate again when the page changes.
        let path = format!("{FOLDER}/{file}");
        format!("#[doc = {text:?}] pub mod r#{name} {{ const _: &str = include_str!({path:?}); }}")
    };
    let modules: String = read_pages().iter().map(module).collect();
    modules.parse().expect("a page's name is an identifier")
}

/// The file name and the text of each page.
fn read_pages() -> Vec<(String, String)> {
    let entries = fs::read_dir(FOLDER).expect("the package's folder is readable");
    let files = entries.filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let read = |file: String| {
        let text = fs::read_to_string(format!("{FOLDER}/{file}")).expect(&file);
        (file, text)
    };
    files
        .filter(|file| file.ends_with(".md") && file != "README.md")
        .map(read)
        .collect()
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;

    fn anchors(page: &str) -> impl Iterator<Item = String> {
        let headings = page.lines().filter(|line| line.starts_with("##"));
        headings.map(|line| {
            let title = line
                .trim_start_matches(['#', ' '])
                .to_lowercase()
                .replace(' ', "-");
            title.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "")
        })
    }

    #[test]
    fn the_readme_lists_every_page() {
        let readme = include_str!("../README.md");
        let files = read_pages().into_iter().map(|(file, _)| file);
        let unlisted: Vec<_> = files
            .filter(|file| !readme.contains(&format!("]({file})")))
            .collect();
        assert_eq!(unlisted, [""; 0]);
    }

    #[test]
    fn every_link_leads_to_a_file_and_a_heading() {
        let (mut checked, mut broken) = (0, Vec::new());
        for (page, text) in read_pages() {
            links::replace(&text, |link| {
                let (file, anchor) = link.target.split_once('#').unwrap_or((link.target, ""));
                let path = Path::new(FOLDER).join(if file.is_empty() { &page } else { file });
                let has_anchor = |text: String| anchors(&text).any(|known| known == anchor);
                let found = match anchor {
                    "" => path.exists(),
                    _ => fs::read_to_string(&path).is_ok_and(has_anchor),
                };
                // A package lacks the pictures, and all else of the repository.
                let packaged = file.is_empty() || links::is_page(file);
                broken.extend((packaged && !found).then(|| format!("{page}: {}", link.target)));
                checked += usize::from(packaged);
                String::new()
            });
        }
        assert_eq!(broken, [""; 0]);
        assert!(checked > 50, "only {checked} links were recognized");
    }
}
