//! Results as Markdown.

/// A table whose first row is its heads. The first `labels` columns are aligned left.
pub fn markdown(labels: usize, rows: &[Vec<String>]) -> String {
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max);
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let rule = (0..widths.len()).map(|column| if column < labels { "---" } else { "--:" }.into());
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            if column < labels {
                format!(" {cell:<width$} |")
            } else {
                format!(" {cell:>width$} |")
            }
        });
        format!("|{}\n", cells.collect::<String>())
    };
    [&rows[0], &rule.collect()].into_iter().chain(&rows[1..]).map(line).collect()
}

/// A time, with a decimal place if it is below 100.
pub fn time(value: f64) -> String {
    format!("{value:.*}", usize::from(value < 100.0))
}

/// The fastest peer's time over ours, marked if we are the slower.
pub fn ratio(value: f64) -> String {
    format!("{value:.2}{}", if value < 1.0 { " lost" } else { "" })
}

pub fn geometric_mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let logarithms: Vec<f64> = values.into_iter().map(f64::ln).collect();
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}
