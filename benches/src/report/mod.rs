//! One module for each kind of figure. Each prints a Markdown table.

pub mod build_time;
mod chart;
pub mod first_call;
pub mod scaling;
pub mod speed;
pub mod threads;

/// What the command line asks of a section.
pub struct Selection<'a> {
    /// Text that the name of a row must have.
    pub rows: &'a str,
    /// How many builds a figure is the median of.
    pub builds: usize,
}

impl Selection<'_> {
    fn has(&self, row: &str) -> bool {
        row.contains(self.rows)
    }
}

fn header(columns: &[&str]) {
    println!(
        "| {} |\n|---|{}",
        columns.join(" | "),
        "--:|".repeat(columns.len() - 1)
    );
}

fn row(name: &str, cells: &[String]) {
    println!("| {name} | {} |", cells.join(" | "));
}

fn time(nanoseconds: impl Into<Option<f64>>) -> String {
    let Some(nanoseconds) = nanoseconds.into() else {
        return String::new();
    };
    let (value, unit) = match nanoseconds {
        ..1e3 => (nanoseconds, "ns"),
        ..1e6 => (nanoseconds / 1e3, "µs"),
        _ => (nanoseconds / 1e6, "ms"),
    };
    format!("{value:.*} {unit}", usize::from(value < 20.0))
}

fn ratio(ratio: impl Into<Option<f64>>) -> String {
    ratio
        .into()
        .map(|ratio| format!("{ratio:.*}×", if ratio < 2.0 { 2 } else { 1 }))
        .unwrap_or_default()
}
