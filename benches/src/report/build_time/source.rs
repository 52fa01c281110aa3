//! The program whose build is timed.

use super::library::{Library, Rule};

/// The five fields of the struct `S{n}`: a rule, a name and a type.
///
/// Structs come in families of five, four levels deep. Of a family's 25 rules, five are an `each`,
/// and eleven are cascades and functions: the 44% that public projects have.
fn fields(n: usize) -> [(Rule, &'static str, String); 5] {
    let text = |rule, name| (rule, name, "String".to_owned());
    let cascade = |name, ty| (Rule::Cascade, name, ty);
    let age = (Rule::Range, "age", "u32".to_owned());
    let id = (Rule::NotNull, "id", "Option<u64>".to_owned());
    let [first, second, third] = match n % 5 {
        0 => [
            text(Rule::Pattern, "slug"),
            text(Rule::Email, "email"),
            text(Rule::Custom, "owner"),
        ],
        1 => [
            text(Rule::Size, "name"),
            age,
            cascade("part", format!("S{}", n - 1)),
        ],
        2 => [
            text(Rule::Size, "name"),
            id,
            cascade("part", format!("Option<S{}>", n - 2)),
        ],
        3 => [
            text(Rule::Email, "email"),
            age,
            cascade("part", format!("S{}", n - 2)),
        ],
        _ => [
            text(Rule::Size, "name"),
            cascade("part", format!("S{}", n - 2)),
            cascade("parts", format!("Vec<S{}>", n - 1)),
        ],
    };
    let tags = (Rule::Each, "tags", "Vec<String>".to_owned());
    [first, second, third, text(Rule::Custom, "login"), tags]
}

const SHOW: &str = r#"pub fn show(outcome: Result<(), impl std::fmt::Display>) {
    if let Err(error) = outcome {
        println!("{error}");
    }
}
"#;

/// A program that derives so many structs, and validates and prints the first `used`.
pub fn program(library: &Library, structs: usize, used: usize) -> String {
    let mut source = format!("{}\n", library.prelude);
    for n in 0..structs {
        source += &format!("#[derive(Default, Validate)]\npub struct S{n} {{\n");
        for (rule, name, ty) in fields(n) {
            let attribute = (library.spell)(rule).replace("{n}", &n.to_string());
            source += &format!("    #[{attribute}]\n    {name}: {ty},\n");
        }
        source += "}\n\n";
    }
    source += &format!("{SHOW}\nfn main() {{\n");
    for n in 0..used {
        source += &format!("    show(std::hint::black_box(S{n}::default()).validate());\n");
    }
    source + "}\n"
}

#[cfg(test)]
mod tests {
    use super::{Rule, fields};

    #[test]
    fn the_rules_are_in_the_proportion_of_real_projects() {
        let rules: Vec<_> = (0..20).flat_map(fields).map(|(rule, ..)| rule).collect();
        let count = |kind| rules.iter().filter(|&&rule| rule == kind).count();
        assert_eq!(rules.len(), 100);
        assert_eq!(count(Rule::Each), 20);
        assert_eq!(count(Rule::Cascade) + count(Rule::Custom), 44);
    }
}
