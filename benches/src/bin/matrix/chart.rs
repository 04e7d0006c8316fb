//! The cells as an SVG chart: a dot for each, in a strip for each shape and width.
//!
//! It has no background, and only colours that show on both white and black.

use crate::report::{Cell, WIDTHS, block, mean_ratio};
use harness::matrix::Shape;
use std::fmt::Write;

const TEXT: &str = "#7b838d";
const WON: &str = "#2f8fdd";
const LEVEL: &str = "#8b939d";
const LOST: &str = "#e8590c";

/// The edges of the plot, and the ratios there.
const LEFT: f64 = 150.0;
const RIGHT: f64 = 700.0;
const TOP: f64 = 70.0;
const OCTAVES: (i32, i32) = (-2, 5);
const STRIP: f64 = 21.0;
const GAP: f64 = 10.0;

fn x(ratio: f64) -> f64 {
    let (lowest, highest) = (f64::from(OCTAVES.0), f64::from(OCTAVES.1));
    LEFT + (ratio.log2().clamp(lowest, highest) - lowest) / (highest - lowest) * (RIGHT - LEFT)
}

#[derive(Default)]
struct Drawing(String);

impl Drawing {
    fn text(&mut self, (x, y): (f64, f64), style: &str, text: &str) {
        writeln!(self.0, r#"<text x="{x:.0}" y="{y:.0}" {style}>{text}</text>"#).unwrap();
    }

    fn upright(&mut self, x: f64, (top, bottom): (f64, f64), style: &str) {
        writeln!(self.0, r#"<path d="M{x:.0} {top:.0}V{bottom:.0}" stroke="{TEXT}" {style}/>"#)
            .unwrap();
    }

    /// Round caps make a dot of each empty line, in few bytes.
    fn dots(&mut self, colour: &str, points: impl Iterator<Item = (f64, f64)>) {
        let path: String = points.map(|(x, y)| format!("M{x:.0} {y:.0}h0")).collect();
        if !path.is_empty() {
            let style = r#"stroke-width="5" stroke-linecap="round" opacity=".75""#;
            writeln!(self.0, r#"<path d="{path}" stroke="{colour}" {style}/>"#).unwrap();
        }
    }

    fn strip(&mut self, y: f64, width: &str, cells: &[&Cell]) {
        self.text((LEFT - 12.0, y + 4.0), r#"text-anchor="end""#, width);
        let colour = |cell: &Cell| {
            if cell.is_lost() {
                LOST
            } else if cell.ratio() < 1.0 {
                LEVEL
            } else {
                WON
            }
        };
        for wanted in [WON, LEVEL, LOST] {
            let alike = cells.iter().enumerate().filter(|(_, cell)| colour(cell) == wanted);
            self.dots(
                wanted,
                alike.map(|(at, cell)| (x(cell.ratio()), y + (at * 4 % 11) as f64 - 5.0)),
            );
        }
        let mean = mean_ratio(cells.iter().copied());
        self.text(
            (RIGHT + 58.0, y + 4.0),
            r#"text-anchor="end" font-weight="bold""#,
            &format!("{mean:.1}×"),
        );
    }
}

pub fn svg(cells: &[Cell]) -> String {
    let (mut plot, mut y) = (Drawing::default(), TOP);
    for shape in Shape::ALL {
        plot.text((8.0, y + STRIP / 2.0 + 4.0), r#"font-weight="bold""#, shape.name());
        for width in WIDTHS {
            let block = block(cells, shape, width);
            if !block.is_empty() {
                plot.strip(y + STRIP / 2.0, width, &block);
                y += STRIP;
            }
        }
        y += GAP;
    }

    let mut frame = Drawing::default();
    let title = "Speed over the fastest peer, one dot for each operation";
    frame.text((8.0, 22.0), r#"font-size="16" font-weight="bold""#, title);
    for (left, colour, label) in [
        (12.0, WON, "faster"),
        (82.0, LEVEL, "slower by under a tenth or half a nanosecond"),
        (400.0, LOST, "lost"),
    ] {
        frame.dots(colour, [(left, 41.0)].into_iter());
        frame.text((left + 9.0, 45.0), "", label);
    }
    frame.text((RIGHT + 58.0, TOP - 6.0), r#"text-anchor="end""#, "mean");
    for octave in OCTAVES.0..=OCTAVES.1 {
        let ratio = 2f64.powi(octave);
        frame.upright(
            x(ratio),
            (TOP - 4.0, y - 4.0),
            if octave == 0 { "" } else { r#"opacity=".25""# },
        );
        let beyond = if octave == OCTAVES.0 {
            "≤ "
        } else if octave == OCTAVES.1 {
            "≥ "
        } else {
            ""
        };
        frame.text((x(ratio), y + 12.0), r#"text-anchor="middle""#, &format!("{beyond}{ratio}×"));
    }
    let (width, height) = (RIGHT + 66.0, y + 22.0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" \
         font-family=\"sans-serif\" font-size=\"13\" fill=\"{TEXT}\">\n<title>{title}</title>\n{}{}</svg>\n",
        frame.0, plot.0
    )
}
