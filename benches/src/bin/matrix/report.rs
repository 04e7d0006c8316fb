//! The cells as Markdown tables.

use crate::measure::Times;
use benches::table::{geometric_mean, markdown, time};
use harness::matrix::{Op, Shape};

pub const WIDTHS: [&str; 5] = ["P18", "P34", "P38", "P76", "Context"];

pub struct Cell {
    pub op: Op,
    pub shape: Shape,
    pub times: Times,
}

impl Cell {
    /// The fastest peer's time over ours.
    pub fn ratio(&self) -> f64 {
        self.times.theirs / self.times.ours
    }

    /// Whether a peer is faster by more than a tenth, and by more than half a nanosecond.
    pub fn is_lost(&self) -> bool {
        let Times { ours, theirs, .. } = self.times;
        ours > theirs * 1.1 && ours > theirs + 0.5
    }
}

pub fn block<'a>(cells: &'a [Cell], shape: Shape, width: &str) -> Vec<&'a Cell> {
    cells.iter().filter(|cell| cell.shape == shape && cell.times.width == width).collect()
}

pub fn mean_ratio<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> f64 {
    geometric_mean(cells.into_iter().map(Cell::ratio))
}

/// One line for each cell.
pub fn list<'a>(cells: impl IntoIterator<Item = &'a Cell>) -> String {
    let heads = ["operation", "shape", "width", "fastest peer", "its time", "ours", "ratio"];
    let mut rows = vec![heads.map(String::from).to_vec()];
    rows.extend(cells.into_iter().map(|cell| {
        let Times { width, ours, peer, theirs } = cell.times;
        let labels = [cell.op.name(), cell.shape.name(), width, peer].map(String::from);
        let figures = [time(theirs), time(ours), format!("{:.2}", cell.ratio())];
        labels.into_iter().chain(figures).collect()
    }));
    markdown(4, &rows)
}

/// One line for each operation that has lost cells, the worst first. A bare shape means every width.
pub fn losses(cells: &[Cell]) -> String {
    let mut lost: Vec<_> = cells.iter().filter(|cell| cell.is_lost()).collect();
    lost.sort_by(|a, b| a.ratio().total_cmp(&b.ratio()));
    let heads = ["operation", "lost on", "at worst, in nanoseconds"];
    let mut rows = vec![heads.map(String::from).to_vec()];
    while let Some(&worst) = lost.first() {
        let alike: Vec<_> = lost.extract_if(.., |cell| cell.op == worst.op).collect();
        let places = Shape::ALL.into_iter().filter_map(|shape| {
            let lost = alike.iter().filter(|cell| cell.shape == shape);
            let mut widths: Vec<_> = lost.map(|cell| cell.times.width).collect();
            widths.sort_by_key(|width| WIDTHS.iter().position(|known| known == width));
            let all =
                cells.iter().filter(|cell| cell.op == worst.op && cell.shape == shape).count();
            match widths.len() {
                0 => None,
                count if count == all => Some(shape.name().into()),
                _ => Some(format!("{} {}", shape.name(), widths.join(" "))),
            }
        });
        let places = places.collect::<Vec<String>>().join("; ");
        let Times { width, ours, peer, theirs } = worst.times;
        let against = format!(
            "{} {width}: {} against {} of {peer}",
            worst.shape.name(),
            time(ours),
            time(theirs)
        );
        rows.push(vec![worst.op.name().into(), places, against]);
    }
    if rows.len() > 1 { markdown(3, &rows) } else { "No cell is lost.\n".into() }
}

/// The geometric mean and the lost cells of each shape and width.
pub fn summary(cells: &[Cell]) -> String {
    let mut rows = vec![["shape"].iter().chain(&WIDTHS).map(|head| head.to_string()).collect()];
    for shape in Shape::ALL {
        let blocks = WIDTHS.map(|width| {
            let block = block(cells, shape, width);
            let lost = block.iter().filter(|cell| cell.is_lost()).count();
            match block.len() {
                0 => String::new(),
                len => format!("{:.2} ({lost} of {len})", mean_ratio(block)),
            }
        });
        rows.push([shape.name().into()].into_iter().chain(blocks).collect());
    }
    let (mean, lost) = (mean_ratio(cells), cells.iter().filter(|cell| cell.is_lost()).count());
    let total = format!(
        "Over all {} cells the geometric mean is {mean:.2}, and {lost} are lost.",
        cells.len()
    );
    format!("{}\n{total}\n", markdown(1, &rows))
}
