//! The headline figures as bars, each workload scaled to its slowest runner.

use std::path::Path;

use benches::race::{BY_HAND, OURS, Times};

const LONGEST_BAR: f64 = 480.0;

pub fn save(results: &[(Times, String)]) {
    let (mut body, mut y) = (String::new(), 4);
    for (times, workload) in results {
        y += 22;
        body += &format!("<text x=\"12\" y=\"{y}\" font-weight=\"bold\">{workload}</text>\n");
        let slowest = times.0.iter().map(|&(_, time)| time).fold(0.0, f64::max);
        for &(runner, time) in &times.0 {
            y += 17;
            let colour = match runner {
                OURS => "#1f6feb",
                BY_HAND => "#2da44e",
                _ => "#afb8c1",
            };
            let (width, top, label) = (
                (time / slowest * LONGEST_BAR).round(),
                y - 11,
                super::time(time),
            );
            body += &format!("<text x=\"24\" y=\"{y}\">{runner}</text>");
            body += &format!(
                "<rect x=\"90\" y=\"{top}\" width=\"{width}\" height=\"13\" rx=\"2\" fill=\"{colour}\"/>"
            );
            body += &format!("<text x=\"{}\" y=\"{y}\">{label}</text>\n", width + 96.0);
        }
    }
    let svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"640\" height=\"{}\" font-family=\"sans-serif\" font-size=\"12\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{body}</svg>\n",
        y + 16
    );
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/performance.svg");
    std::fs::write(path, svg).expect("the chart can be written");
}
