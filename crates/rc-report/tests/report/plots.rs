use rc_core::assessment::plot::{Axis, Plot, Style};
use rc_core::units::{Dimension, UnitSystem};
use rc_core::{Request, Text};
use rc_project::Entry;
use rc_report::plot::Ruler;
use rc_report::{Language, Locale, drawing, plot};
use resvg::tiny_skia::Pixmap;
use resvg::usvg::roxmltree::{Document, Node};

use crate::{examples, keep, locales};

fn words(words: &str) -> Text {
    Text::verbatim(words)
}

fn empty() -> Plot {
    let [x, y] = [Axis::linear(words("Span"), Dimension::Length), Axis::linear(words("V_u"), Dimension::Force)];
    Plot::new("test", words("Title"), x, y)
}

fn texts(svg: &str) -> Vec<String> {
    let whole = |text: Node| text.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect();
    Document::parse(svg).unwrap().descendants().filter(|node| node.has_tag_name("text")).map(whole).collect()
}

/// The points of the first line in the first colour of the palette.
fn curve(svg: &str) -> Vec<[f64; 2]> {
    let document = Document::parse(svg).unwrap();
    let line = document.descendants().find(|node| node.attribute("stroke") == Some("#0072b2")).unwrap();
    let point = |pair: &str| <[&str; 2]>::from(pair.split_once(',').unwrap()).map(|n| n.parse().unwrap());
    line.attribute("points").unwrap().split(' ').map(point).collect()
}

#[test]
fn tables_are_in_the_readers_units() {
    let mut plot = empty();
    plot.add(words("a, b"), Style::Line, 0, [[1500.0, -9806.65]]);
    assert_eq!(plot::csv(&plot, Locale::default()), "series,Span [mm],V_u [kN]\n\"a, b\",1500,-9.80665\n");
    let kgf = Locale::new(Language::English, UnitSystem::Kgf);
    assert_eq!(plot::tsv(&plot, kgf), "series\tSpan [cm]\tV_u [tf]\na, b\t150\t-1\n");
}

#[test]
fn no_name_becomes_a_spreadsheet_formula() {
    let mut plot = empty();
    plot.x = Axis::categories(words("@x"), vec![words("-1+1")]);
    plot.add(words("=1+1"), Style::Bars, 0, [[0.0, 1000.0]]);
    plot.add(words("\t+1\n=2"), Style::Bars, 1, [[0.0, 2000.0]]);
    assert_eq!(plot::csv(&plot, Locale::default()), "series,'@x,V_u [kN]\n'=1+1,'-1+1,1\n' +1 =2,'-1+1,2\n");
}

#[test]
fn markup_stays_text_in_an_svg() {
    let mut plot = empty();
    plot.title = words("</title><b> & \u{1}");
    plot.add(words("<i>\"G1\"</i>"), Style::Line, 0, [[0.0, 0.0], [1.0, 1.0]]);
    let texts = texts(&plot::svg(&plot, Locale::default()));
    for expected in ["</title><b> &", "<i>\"G1\"</i>", "Vu [kN]", "Span [mm]"] {
        assert!(texts.iter().any(|text| text.trim() == expected), "{expected} is not in {texts:?}");
    }
}

#[test]
fn decades_are_evenly_spaced_on_a_logarithmic_axis() {
    let mut plot = empty();
    plot.x.logarithmic = true;
    plot.add(words("S–N"), Style::Line, 0, [[0.0, 1.0], [1e2, 0.0], [1e4, 5e3], [1e6, 0.0]]);
    let svg = plot::svg(&plot, Locale::default());
    let [first, middle, last] = curve(&svg)[..] else { panic!("zero has no place on the axis") };
    assert!((middle[0] - first[0].midpoint(last[0])).abs() < 0.02 && middle[1] < first[1]);
    assert!(texts(&svg).contains(&"106".to_owned()));
}

#[test]
fn a_distribution_that_stays_far_from_zero_is_still_drawn_from_zero() {
    let mut plot = empty();
    plot.add(words("Force"), Style::Line, 0, [[400.0, 90e3], [500.0, 100e3]]);
    let rulers = [&plot.x, &plot.y].map(|axis| Ruler::new(axis, Locale::default()));
    let [x, y] = Ruler::limits(&rulers, &[&plot.series[0]]);
    assert!(x[0] > 390.0 && x[0] < 400.0 && y[0] == 0.0 && y[1] > 100.0, "{x:?} {y:?}");
    assert!(texts(&plot::svg(&plot, Locale::default())).contains(&"0".to_owned()));
}

#[test]
fn ticks_are_round_and_differ_however_narrow_the_view() {
    let labels = |logarithmic: bool, limits: [f64; 2]| {
        let mut axis = empty().x;
        axis.logarithmic = logarithmic;
        let ticks = Ruler::new(&axis, Locale::default()).ticks(limits, 4.0);
        ticks.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(labels(false, [-0.11, 0.31]), "−0.1 0 0.1 0.2 0.3");
    assert_eq!(labels(false, [1234.56705, 1234.56745]), "1234.5671 1234.5672 1234.5673 1234.5674");
    assert_eq!(labels(true, [1000.05_f64.log10(), 1000.45_f64.log10()]), "1000.1 1000.2 1000.3 1000.4");
    assert_eq!(labels(true, [-0.1, 1.5]), "1 2 5 10 20");
    assert_eq!(labels(true, [-4.5, 5.5]), "10⁻⁴ 10⁻² 10⁰ 10² 10⁴");
}

#[test]
fn a_long_curve_is_thinned_but_keeps_its_spike() {
    let mut plot = empty();
    plot.add(words("Record"), Style::Line, 0, (0..10_000).map(|at| [f64::from(at), f64::from(at == 7_001) * 1e3]));
    let curve = curve(&plot::svg(&plot, Locale::default()));
    assert!(curve.len() < 100);
    assert_eq!(curve.iter().filter(|point| point[1] < curve[0][1] - 250.0).count(), 1);
}

#[test]
fn degenerate_data_still_make_a_picture() {
    let cases: [&[[f64; 2]]; 6] = [
        &[],
        &[[0.0, 0.0]],
        &[[5.0, -3.0], [5.0, -3.0]],
        &[[1.0, 1.0], [1.0 + 1e-15, 1.0 + 1e-8]],
        &[[1e-320, -f64::MAX], [1e299, f64::MAX], [1e-200, 1e-200]],
        &[[f64::NAN, 1.0], [2.0, f64::INFINITY]],
    ];
    for points in cases {
        for (style, logarithmic) in
            [(Style::Line, false), (Style::Line, true), (Style::Bars, false), (Style::Bars, true)]
        {
            let mut plot = empty();
            (plot.x.logarithmic, plot.y.logarithmic) = (logarithmic, logarithmic);
            plot.untested.push(f64::NEG_INFINITY..=1.0);
            plot.add(words("a"), style, 9, points.iter().copied());
            let svg = plot::svg(&plot, Locale::default());
            assert!(texts(&svg).len() > 4 && !svg.contains("NaN") && !svg.contains("inf"), "{points:?}: {svg}");
        }
    }
}

#[test]
fn a_png_shows_every_style_in_its_colour_and_the_words() {
    let mut plot = empty();
    plot.title = words("付着割裂強度 τ_bu ≤ 2 × σ_B");
    plot.caption = Some(words(&"A caption that is long enough to need a second line. ".repeat(3)));
    plot.untested.push(8.0..=f64::INFINITY);
    let styles = [Style::Line, Style::Thin, Style::Dashed, Style::Points, Style::RunOuts, Style::Marker, Style::Bars];
    for (colour, style) in styles.into_iter().enumerate() {
        let points = (1..10).map(|x| [f64::from(x), f64::from(x) * 300.0 * (7 - colour) as f64]);
        plot.add(words(&format!("{style:?}")), style, colour, points);
    }
    let png = plot::png(&plot, Locale::default()).unwrap();
    keep("styles.png", &png);
    let image = Pixmap::decode_png(&png).unwrap();
    assert_eq!(image.width(), 1680);
    let count = |rows: std::ops::Range<usize>, rgb: [u8; 3]| {
        image.pixels()[rows.start * 1680..rows.end * 1680]
            .iter()
            .filter(|p| [p.red(), p.green(), p.blue()] == rgb)
            .count()
    };
    assert!(count(0..70, [0x22; 3]) > 1000, "the title is missing");
    for (colour, style) in styles.iter().enumerate() {
        assert!(count(90..1050, rc_report::palette::series(colour).light) > 200, "{style:?} is missing");
    }
    assert!(texts(&plot::svg(&plot, Locale::default())).contains(&"Untested range".to_owned()));
}

#[test]
fn every_members_plots_and_drawings_export_with_every_glyph() {
    for member in examples() {
        let assessment = Entry::new("G1", member).assess(&Request::everything()).unwrap();
        for locale in locales() {
            let plots = assessment.plots.iter().map(|each| plot::svg(each, locale));
            for svg in plots.chain(assessment.drawings.iter().map(|each| drawing::svg(each, locale))) {
                assert!(!texts(&svg).concat().contains("[U+") && !svg.contains("NaN"), "{svg}");
            }
            for each in &assessment.plots {
                let rows = csv::Reader::from_reader(plot::csv(each, locale).as_bytes()).records().flatten().count();
                assert_eq!(rows, each.series.iter().map(|series| series.points.len()).sum::<usize>());
            }
        }
    }
}

#[test]
fn a_band_is_one_translucent_area_under_the_lines_with_an_entry_in_the_legend() {
    let mut plot = empty();
    plot.add(words("Mean"), Style::Line, 0, [[0.0, 2000.0], [2.0, 2000.0]]);
    let outline = [[0.0, 1e3], [1.0, 1e3], [2.0, 1e3], [2.0, 3e3], [1.0, 4e3], [0.0, 3e3]];
    plot.add(words("Scatter"), Style::Band, 0, outline);
    let svg = plot::svg(&plot, Locale::default());
    let document = Document::parse(&svg).unwrap();
    let marks: Vec<_> = document.descendants().collect();
    let band = marks.iter().position(|node| node.attribute("fill") == Some("#0072b2")).unwrap();
    assert!(band < marks.iter().position(|node| node.attribute("stroke") == Some("#0072b2")).unwrap());
    assert_eq!(marks[band].attribute("points").unwrap().split(' ').count(), outline.len());
    assert!(marks[band].attribute("fill-opacity").unwrap().parse::<f64>().unwrap() < 0.5);
    assert!(texts(&svg).contains(&"Scatter".to_owned()));
    assert_eq!(plot::csv(&plot, Locale::default()).matches("Scatter,").count(), outline.len());
}
