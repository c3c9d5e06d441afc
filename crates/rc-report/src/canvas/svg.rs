//! A canvas as SVG, and through that as PNG.

use std::sync::{Arc, LazyLock};

use resvg::usvg::fontdb::{Database, Source};
use resvg::{tiny_skia, usvg};

use super::words::Run;
use super::{Anchor, Canvas, Fill, Mark, Pen, Place, Point, Words};
use crate::fonts;
use crate::palette::Rgb;

const FAMILIES: &str = "'Noto Sans CJK JP', 'Noto Sans JP', 'Hiragino Sans', 'Yu Gothic', Arial, sans-serif";

static FONTS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut database = Database::new();
    for data in [fonts::TEXT, fonts::SYMBOLS, fonts::BOLD] {
        database.load_font_source(Source::Binary(Arc::new(data)));
    }
    Arc::new(database)
});

impl Canvas {
    /// Its words stay text, in whichever font the viewer has.
    pub fn svg(&self, title: &str) -> String {
        self.document(title, flowing_words)
    }

    /// With `scale` pixels to the px.
    pub fn png(&self, scale: f32) -> Option<Vec<u8>> {
        let options = usvg::Options { fontdb: FONTS.clone(), ..usvg::Options::default() };
        let tree = usvg::Tree::from_str(&self.document("", pinned_words), &options).ok()?;
        let size = tree.size().to_int_size().scale_by(scale)?;
        let mut pixels = tiny_skia::Pixmap::new(size.width(), size.height())?;
        resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut pixels.as_mut());
        pixels.encode_png().ok()
    }

    fn document(&self, title: &str, write_words: fn(&Words, Place) -> String) -> String {
        let [width, height] = self.size.map(f64::ceil);
        let element = |mark: &Mark| match mark {
            Mark::Line(points, pen) => {
                format!(r#"<polyline points="{}" fill="none"{}/>"#, pairs(points), stroke(Some(*pen)))
            }
            Mark::Area(points, paint, pen) => {
                format!(r#"<polygon points="{}"{}{}/>"#, pairs(points), fill(*paint), stroke(*pen))
            }
            Mark::Disc([x, y], radius, paint, pen) => {
                format!(r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}"{}{}/>"#, fill(*paint), stroke(*pen))
            }
            Mark::Words(words, place) => write_words(words, *place),
        };
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
 font-family="{FAMILIES}" stroke-linejoin="round" xml:space="preserve">
<title>{}</title>
<rect width="{width}" height="{height}" fill="white"/>
{}
</svg>
"#,
            escaped(&fonts::printable(title)),
            self.marks.iter().map(element).collect::<Vec<_>>().join("\n"),
        )
    }
}

/// One element that the viewer lays out, so that another font does no harm.
fn flowing_words(words: &Words, place: Place) -> String {
    let anchor = match place.anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    let mut level = 0.0;
    let span = |run: &Run| {
        let shift = run.offset[1] - std::mem::replace(&mut level, run.offset[1]);
        if shift == 0.0 && run.size == words.size {
            return escaped(&run.text());
        }
        format!(r#"<tspan dy="{shift:.2}" font-size="{}">{}</tspan>"#, run.size, escaped(&run.text()))
    };
    let spans: String = words.runs().iter().map(span).collect();
    format!(r#"<text y="{:.2}" text-anchor="{anchor}"{}>{spans}</text>"#, place.offset(words)[1], look(words, place))
}

/// Each run where it was measured to be. Left to itself, resvg sets a whole line in the fallback font for one sign.
fn pinned_words(words: &Words, place: Place) -> String {
    let [x, y] = place.offset(words);
    let span = |run: &Run| {
        let (x, y, family) = (x + run.offset[0], y + run.offset[1], &run.font.font().info().family);
        let text = escaped(&run.text());
        format!(r#"<tspan x="{x:.2}" y="{y:.2}" font-family="{family}" font-size="{}">{text}</tspan>"#, run.size)
    };
    format!("<text{}>{}</text>", look(words, place), words.runs().iter().map(span).collect::<String>())
}

fn look(words: &Words, Place { at: [x, y], degrees, .. }: Place) -> String {
    let turn = if degrees == 0.0 { String::new() } else { format!(" rotate({degrees:.1})") };
    let weight = if words.bold { r#" font-weight="bold""# } else { "" };
    let (size, colour) = (words.size, hex(words.colour));
    format!(r#" transform="translate({x:.2} {y:.2}){turn}" font-size="{size}" fill="{colour}"{weight}"#)
}

fn pairs(points: &[Point]) -> String {
    points.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect::<Vec<_>>().join(" ")
}

fn fill(Fill { colour, opacity }: Fill) -> String {
    let opacity = if opacity < 1.0 { format!(r#" fill-opacity="{opacity}""#) } else { String::new() };
    format!(r#" fill="{}"{opacity}"#, hex(colour))
}

fn stroke(pen: Option<Pen>) -> String {
    let Some(Pen { colour, width, dashed }) = pen else { return String::new() };
    let [dash, gap] = Pen::DASHES;
    let dashes = if dashed { format!(r#" stroke-dasharray="{dash} {gap}""#) } else { String::new() };
    format!(r#" stroke="{}" stroke-width="{width:.2}"{dashes}"#, hex(colour))
}

fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn escaped(words: &str) -> String {
    words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
