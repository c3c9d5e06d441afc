//! The papers' tests against the models' predictions, computed from the bundled tables.
//!
//! ```
//! let study = rc_project::evidence::studies().iter().find(|study| study.key == "bond").unwrap();
//! let statistics = study.compare(&rc_core::Cache::default())?.statistics;
//! assert_eq!(format!("{} {:.3} {:.3}", statistics.count, statistics.mean, statistics.deviation), "20 1.005 0.065");
//! # Ok::<(), rc_core::Text>(())
//! ```

mod overlay;
mod references;
mod statistics;
mod studies;
mod tables;

use std::sync::{Arc, LazyLock};

use rc_core::assessment::plot::{Axis, Plot, Style};
use rc_core::{Cache, Kind, Request, Text, text};

pub(crate) use overlay::overlay;
pub use statistics::Statistics;

use crate::Entry;

/// One quantity that a paper measured, and the model that predicts it.
#[derive(Debug)]
#[non_exhaustive]
pub struct Study {
    /// Its name on the command line and in exported files.
    pub key: &'static str,
    /// The type of member that it concerns.
    pub kind: Kind,
    /// A short title.
    pub title: Text,
    /// Whose tests they are, and whose prediction.
    pub method: Text,
    /// What was inferred, fitted or left out.
    pub caveats: Vec<Text>,
    /// The measured and the predicted quantity. If they are logarithmic, so are the statistics.
    pub axes: [Axis; 2],
    specimens: fn(&Request) -> Result<Vec<Specimen>, Text>,
}

/// A study, computed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Comparison {
    /// Every specimen, counted or not, in the paper's order.
    pub specimens: Vec<Specimen>,
    /// Of the specimens that are counted.
    pub statistics: Statistics,
    /// The statistics in words.
    pub summary: Text,
    /// The predictions against the tests, with the line on which they agree.
    pub plot: Plot,
}

/// One test and its prediction, in N, mm and MPa.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Specimen {
    /// Its name in the paper.
    pub name: String,
    /// What was measured.
    pub measured: f64,
    /// What is predicted.
    pub predicted: f64,
    /// Whether it enters the statistics.
    pub counting: Counting,
    /// The member with its measured values, unless the paper prints too little to describe it.
    pub entry: Option<Arc<Entry>>,
}

/// Whether a specimen enters the statistics.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Counting {
    /// It does.
    Counted,
    /// The test was stopped before it failed, so what was measured is a lower bound.
    RunOut,
    /// It does not, for this reason.
    LeftOut(Text),
}

/// Every study, in the order of the member types.
pub fn studies() -> &'static [Study] {
    static ALL: LazyLock<Vec<Study>> = LazyLock::new(studies::all);
    &ALL
}

impl Study {
    /// Assesses every specimen. A jointed beam's matrix makes this too slow for a window's own thread.
    pub fn compare(&self, cache: &Cache) -> Result<Comparison, Text> {
        let specimens = (self.specimens)(&Request::default().cached(cache))?;
        let counted = specimens.iter().filter(|specimen| specimen.counting == Counting::Counted);
        let statistics = Statistics::of(&counted.map(Specimen::point).collect::<Vec<_>>(), self.axes[0].logarithmic);
        Ok(Comparison { plot: self.plot(&specimens), specimens, summary: statistics.describe(&self.axes), statistics })
    }

    /// The test runs across, so that a run-out's arrow points the way that its life would have gone.
    fn plot(&self, specimens: &[Specimen]) -> Plot {
        let [x, y] = self.axes.clone();
        let mut plot = Plot::new(self.key, self.title.clone(), x, y);
        let points = |wanted: fn(&Counting) -> bool| {
            specimens.iter().filter(move |specimen| wanted(&specimen.counting)).map(Specimen::point)
        };
        let values = || specimens.iter().flat_map(Specimen::point);
        let (least, most) = (values().fold(f64::INFINITY, f64::min), values().fold(0.0, f64::max));
        let ends = if plot.x.logarithmic { [least / 1.5, most * 1.5] } else { [0.0, most * 1.08] };
        plot.add(text!("Counted"), Style::Points, 0, points(|counting| *counting == Counting::Counted));
        plot.add(text!("Not counted"), Style::Points, 4, points(|counting| matches!(counting, Counting::LeftOut(_))));
        plot.add(text!("Run-outs"), Style::RunOuts, 7, points(|counting| *counting == Counting::RunOut));
        plot.add(Text::verbatim("1:1"), Style::Thin, 7, ends.map(|end| [end, end]));
        plot.caption = Some(self.method.clone());
        plot
    }
}

impl Specimen {
    /// Measured over predicted. Above 1 the prediction is on the safe side.
    pub fn ratio(&self) -> f64 {
        self.measured / self.predicted
    }

    /// Its place on the study's plot.
    pub fn point(&self) -> [f64; 2] {
        [self.measured, self.predicted]
    }
}

impl Counting {
    /// Why the specimen is not counted, if it is not.
    pub fn reason(&self) -> Option<Text> {
        match self {
            Self::Counted => None,
            Self::RunOut => Some(text!("Not counted: the test was stopped before it failed.")),
            Self::LeftOut(reason) => Some(reason.clone()),
        }
    }
}
