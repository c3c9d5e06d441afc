//! Lays a plot out from the top down: title, axes, legend, caption. The legend is below the axes, so it hides no data.

use rc_core::assessment::plot::{Plot, Series, Style};
use rc_core::text;

use super::ruler::Ruler;
use super::scale::{Scale, TICK_WORDS};
use super::series::{self, SWATCH_WIDTH};
use crate::Locale;
use crate::canvas::{Anchor, Canvas, FAINT_INK, Fill, Pen, Point, Words};

const MARGIN: f64 = 6.0;
const WORDS: f64 = 11.0;
const LINE_HEIGHT: f64 = 1.35;
const GRID: [u8; 3] = [0xE0; 3];
const UNTESTED: Fill = Fill::solid([0xF4, 0xEE, 0xE0]);

/// `size` is the canvas's width and the height of the axes; the words make it as much taller as they need.
pub(crate) fn paint(plot: &Plot, locale: Locale, size: [f64; 2]) -> Canvas {
    let mut figure = Figure { plot, locale, canvas: Canvas::default(), width: size[0], top: MARGIN };
    figure.paragraph(&Words::new(&locale.say(&plot.title), 12.5).bold());
    let axes = figure.axes(size[1]);
    let is_shaded = figure.shade(&axes);
    figure.rule(&axes);
    figure.data(&axes);
    figure.legend(is_shaded);
    let probe = plot
        .probe
        .iter()
        .map(|probe| text!("{quantity}: {value}", quantity = &probe.label, value = probe.dimension.of(probe.value)));
    for remark in probe.chain(plot.caption.clone()) {
        figure.paragraph(&Words::new(&locale.say(&remark), 10.0).coloured(FAINT_INK));
    }
    figure.canvas.size = [figure.width, figure.top + MARGIN];
    figure.canvas
}

struct Figure<'a> {
    plot: &'a Plot,
    locale: Locale,
    canvas: Canvas,
    width: f64,
    /// Where the next thing goes.
    top: f64,
}

struct Axes {
    x: Scale,
    y: Scale,
    /// The lower left corner.
    origin: Point,
    size: [f64; 2],
}

impl Axes {
    fn at(&self, x_share: f64, y_share: f64) -> Point {
        [self.origin[0] + x_share * self.size[0], self.origin[1] - y_share * self.size[1]]
    }

    fn place(&self, [x, y]: [f64; 2]) -> Option<Point> {
        Some(self.at(self.x.share(x)?, self.y.share(y)?))
    }
}

impl Figure<'_> {
    fn paragraph(&mut self, words: &Words) {
        for line in words.wrapped(self.width - 2.0 * MARGIN) {
            let y = self.next_line(words.size);
            self.canvas.words(line, Anchor::Start.at([MARGIN, y]));
        }
    }

    /// Takes a line for words of this size, and gives its middle.
    fn next_line(&mut self, size: f64) -> f64 {
        self.top += LINE_HEIGHT * size;
        self.top - LINE_HEIGHT * size / 2.0
    }

    fn bars(&self) -> impl Iterator<Item = &Series> {
        self.plot.series.iter().filter(|series| series.style == Style::Bars)
    }

    /// Fits the axes to the data, and writes the labels of the vertical one.
    fn axes(&mut self, height: f64) -> Axes {
        let rulers = [&self.plot.x, &self.plot.y].map(|axis| Ruler::new(axis, self.locale));
        let limits = Ruler::limits(&rulers, &self.plot.series.iter().collect::<Vec<_>>());
        let [x, y] = rulers;
        let (x, mut y) = (Scale::new(x, limits[0], self.width / 60.0), Scale::new(y, limits[1], height / 32.0));
        y.ticks = y.ticks.into_iter().map(|(at, words)| (at, words.shortened(0.35 * self.width))).collect();

        let title = Words::new(&self.locale.axis_title(&self.plot.y), WORDS).wrapped(height + 16.0);
        let title_width = title.len() as f64 * LINE_HEIGHT * WORDS;
        let left = MARGIN + title_width + y.ticks.iter().map(|tick| tick.1.width()).fold(0.0, f64::max) + 8.0;
        let last_label = x.ticks.last().filter(|_| self.plot.x.categories.is_empty());
        let right = MARGIN + last_label.map_or(0.0, |tick| tick.1.width() / 2.0).max(6.0);
        self.top += height + 8.0;
        for (line, words) in title.into_iter().enumerate() {
            let at = [MARGIN + (line as f64 + 0.5) * LINE_HEIGHT * WORDS, self.top - height / 2.0];
            self.canvas.words(words, Anchor::Middle.at(at).turned(-90.0));
        }
        let axes = Axes { x, y, origin: [left, self.top], size: [(self.width - left - right).max(1.0), height] };
        for (share, words) in &axes.y.ticks {
            self.canvas.words(words.clone(), Anchor::End.at([left - 5.0, axes.at(0.0, *share)[1]]));
        }
        self.label_x(&axes);
        axes
    }

    fn label_x(&mut self, axes: &Axes) {
        let ticks = &axes.x.ticks;
        let room = ticks.windows(2).map(|pair| pair[1].0 - pair[0].0).fold(1.0, f64::min) * axes.size[0];
        let widest = ticks.iter().map(|tick| tick.1.width()).fold(0.0, f64::max);
        let is_named = !self.plot.x.categories.is_empty();
        let line_height = 1.2 * TICK_WORDS;
        let stands_up = is_named && widest > room - 4.0 && room < 5.0 * TICK_WORDS;
        let needed = match (stands_up, is_named) {
            (true, _) => line_height,
            (false, true) => 0.0,
            (false, false) => widest + 4.0,
        };
        let top = self.top + 4.0;
        for (share, words) in ticks.iter().step_by(((needed / room).ceil() as usize).max(1)) {
            let x = axes.at(*share, 0.0)[0];
            if stands_up {
                let words = words.clone().shortened(10.0 * TICK_WORDS);
                self.top = self.top.max(top + words.width());
                self.canvas.words(words, Anchor::End.at([x, top]).turned(-90.0));
                continue;
            }
            for (line, words) in words.wrapped(if is_named { room - 4.0 } else { f64::MAX }).into_iter().enumerate() {
                let y = top + (line as f64 + 0.5) * line_height;
                self.top = self.top.max(y + line_height / 2.0);
                self.canvas.words(words, Anchor::Middle.at([x, y]));
            }
        }
        self.top += 2.0;
        for line in Words::new(&self.locale.axis_title(&self.plot.x), WORDS).wrapped(axes.size[0]) {
            let y = self.next_line(WORDS);
            self.canvas.words(line, Anchor::Middle.at([axes.at(0.5, 0.0)[0], y]));
        }
        self.top += 3.0;
    }

    /// Shades what no test covers, and says whether any of it is in view.
    fn shade(&mut self, axes: &Axes) -> bool {
        let shares = self.plot.untested.iter().map(|x| [*x.start(), *x.end()].map(|end| axes.x.nearest_share(end)));
        let in_view: Vec<_> = shares.filter(|[from, to]| to - from > 1e-3).collect();
        for [from, to] in &in_view {
            self.canvas.rectangle(axes.at(*from, 0.0), axes.at(*to, 1.0), UNTESTED, None);
        }
        !in_view.is_empty()
    }

    fn rule(&mut self, axes: &Axes) {
        let (grid, edge) = (Pen::new(GRID, 0.6), Pen::new(FAINT_INK, 0.7));
        let upright = |share: f64| vec![axes.at(share, 0.0), axes.at(share, 1.0)];
        let level = |share: f64| vec![axes.at(0.0, share), axes.at(1.0, share)];
        let x_ticks = axes.x.ticks.iter().filter(|_| self.plot.x.categories.is_empty());
        for line in x_ticks.map(|tick| upright(tick.0)).chain(axes.y.ticks.iter().map(|tick| level(tick.0))) {
            self.canvas.line(line, grid);
        }
        let x_zero = axes.x.share(0.0).filter(|_| self.plot.x.categories.is_empty());
        let y_zero = axes.y.share(0.0).filter(|_| self.plot.y.categories.is_empty());
        let uprights = [0.0, 1.0].into_iter().chain(x_zero).map(upright);
        for line in uprights.chain([0.0, 1.0].into_iter().chain(y_zero).map(level)) {
            self.canvas.line(line, edge);
        }
    }

    fn data(&mut self, axes: &Axes) {
        let mut ordered: Vec<&Series> = self.plot.series.iter().collect();
        ordered.sort_by_key(|series| series::layer(series.style));
        for series in ordered {
            match series.style {
                Style::Bars => self.data_as_bars(axes, series),
                Style::Band => self.data_as_band(axes, series),
                _ => self.data_as_curve(axes, series),
            }
        }
    }

    /// A curve is broken, not bridged, where a logarithmic axis cannot show it.
    fn data_as_curve(&mut self, axes: &Axes, series: &Series) {
        let placed: Vec<_> = series.points.iter().map(|point| axes.place(*point)).collect();
        for stretch in placed.split(Option::is_none) {
            series::paint(&mut self.canvas, series, &stretch.iter().flatten().copied().collect::<Vec<_>>());
        }
    }

    /// Pieces that touch become one outline, or their seams would show.
    fn data_as_band(&mut self, axes: &Axes, series: &Series) {
        let place = |[a, b, c, d]: [Point; 4]| Some([axes.place(a)?, axes.place(b)?, axes.place(c)?, axes.place(d)?]);
        let placed: Vec<_> = series.band_pieces().map(place).collect();
        for stretch in placed.split(Option::is_none).filter(|stretch| !stretch.is_empty()) {
            let pieces = stretch.iter().flatten();
            let back = pieces.clone().rev().flat_map(|piece| [piece[2], piece[3]]);
            let mut outline: Vec<_> = pieces.flat_map(|piece| [piece[0], piece[1]]).chain(back).collect();
            outline.dedup();
            series::band(&mut self.canvas, series, outline);
        }
    }

    /// Bars of several series at the same x stand side by side.
    fn data_as_bars(&mut self, axes: &Axes, series: &Series) {
        let ruler = &axes.x.ruler;
        let group_width = 0.8 * ruler.bar_pitch(&self.bars().collect::<Vec<_>>());
        for &[x, y] in series.points.iter().filter(|point| axes.place(**point).is_some()) {
            let is_here = |other: &&Series| std::ptr::eq(*other, series) || other.points.iter().any(|p| p[0] == x);
            let group: Vec<_> = self.bars().filter(is_here).collect();
            let place = group.iter().take_while(|other| !std::ptr::eq(**other, series)).count();
            let [left, right] = [place, place + 1].map(|edge| {
                let shift = group_width * (edge as f64 / group.len() as f64 - 0.5);
                axes.x.nearest_share(ruler.value_at(ruler.place(x) + shift))
            });
            let foot = axes.at(left, axes.y.nearest_share(0.0));
            let [right, top] = axes.at(right, axes.y.nearest_share(y));
            series::bar(&mut self.canvas, series, foot, [right.max(foot[0] + 0.8), top]);
        }
    }

    fn legend(&mut self, is_shaded: bool) {
        let mut entries: Vec<(String, Option<&Series>)> = Vec::new();
        for series in &self.plot.series {
            let label = self.locale.say(&series.label);
            if !label.is_empty() && entries.iter().all(|entry| entry.0 != label) {
                entries.push((label, Some(series)));
            }
        }
        entries.extend(is_shaded.then(|| (self.locale.say(&text!("Untested range")), None)));
        let [mut x, mut y] = [f64::MAX, 0.0];
        for (label, series) in entries {
            let indent = SWATCH_WIDTH + 4.0;
            for (line, words) in
                Words::new(&label, TICK_WORDS).wrapped(self.width - 2.0 * MARGIN - indent).into_iter().enumerate()
            {
                if line > 0 || x + indent + words.width() > self.width - MARGIN {
                    [x, y] = [MARGIN, self.next_line(WORDS)];
                }
                match series {
                    _ if line > 0 => {}
                    Some(series) => series::swatch(&mut self.canvas, series, [x, y]),
                    None => {
                        let outline = Some(Pen::new(GRID, 0.6));
                        self.canvas.rectangle([x, y - 5.0], [x + SWATCH_WIDTH, y + 5.0], UNTESTED, outline);
                    }
                }
                let start = [x + indent, y];
                x += indent + words.width() + 12.0;
                self.canvas.words(words, Anchor::Start.at(start));
            }
        }
        self.top += 2.0;
    }
}
