//! The calculation sheet: a PDF that a checker can follow with a calculator, and sign.
//!
//! Each member is typeset on its own, in parallel, by the template `assets/sheet.typ`. The pages are then joined
//! behind the summary, and numbered.

mod equation;
mod front;
mod inputs;
mod member;
mod schedule;
mod typeset;
mod wording;

use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;
use rc_core::{Request, Text, text};
use rc_project::{Entry, Project};
use typst::foundations::{Datetime, Smart};
use typst::layout::Point;
use typst::model::DocumentInfo;
use typst_layout::{Page, PagedDocument};
use typst_pdf::PdfOptions;

use crate::Locale;
use crate::canvas::{Anchor, Canvas, FAINT_INK, Pen, Words};

const PROGRAM: &str = concat!("RC Workbench ", env!("CARGO_PKG_VERSION"));

/// The share of the time that goes to typesetting the members; the rest goes to writing the PDF.
const TYPESETTING: f32 = 0.8;

/// Layouts that about this many members in a row have not reused are forgotten, which bounds the memory.
const MEMBERS_REMEMBERED: usize = 10;

/// The template's left and right margins, in pt.
const MARGINS: [f64; 2] = [56.0, 39.0];

/// How much a sheet holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extent {
    /// A summary, a bar schedule, and one page for each member.
    Brief,
    /// Every step of every check, and the plots that bear on them.
    #[default]
    Full,
    /// Also the calculations and the plots that no check uses.
    Everything,
}

/// The full sheet of every member of the project, dated today. For one member, pass a project that holds only it.
///
/// `progress` is told the share done, from 0 to 1. If it breaks, the work stops and the result is an error.
///
/// ```
/// use std::ops::ControlFlow;
/// use rc_core::{Kind, Member};
/// use rc_project::{Entry, Project};
///
/// let mut project = Project::default();
/// project.members.push(Entry::new("G1", Member::example(Kind::CorrodedBeam)).into());
/// let pdf = rc_report::sheet::pdf(&project, Default::default(), |_| ControlFlow::Continue(()))?;
/// assert!(pdf.starts_with(b"%PDF"));
/// # Ok::<(), rc_core::Text>(())
/// ```
pub fn pdf(
    project: &Project,
    locale: Locale,
    progress: impl FnMut(f32) -> ControlFlow<()> + Send,
) -> Result<Vec<u8>, Text> {
    pdf_of(project, Extent::Full, locale, progress)
}

/// As [`pdf`], with more in it or less.
pub fn pdf_of(
    project: &Project,
    extent: Extent,
    locale: Locale,
    progress: impl FnMut(f32) -> ControlFlow<()> + Send,
) -> Result<Vec<u8>, Text> {
    let pdf =
        write(project, extent, locale, &Mutex::new(Progress { callback: progress, share: 0.0, cancelled: false }));
    // Typst would otherwise remember every layout for as long as the program runs.
    rayon::spawn(|| typst::comemo::evict(0));
    pdf
}

struct Progress<F> {
    callback: F,
    share: f32,
    cancelled: bool,
}

impl<F: FnMut(f32) -> ControlFlow<()>> Progress<F> {
    fn advance(&mut self, share: f32) -> Result<(), Text> {
        self.share = (self.share + share).min(1.0);
        self.cancelled = self.cancelled || (self.callback)(self.share).is_break();
        if self.cancelled { Err(text!("The sheet was cancelled")) } else { Ok(()) }
    }
}

/// One member, typeset.
struct Chapter {
    running_head: String,
    summary: serde_json::Value,
    pages: Vec<Page>,
}

fn write(
    project: &Project,
    extent: Extent,
    locale: Locale,
    progress: &Mutex<Progress<impl FnMut(f32) -> ControlFlow<()> + Send>>,
) -> Result<Vec<u8>, Text> {
    let advance = |share: f32| progress.lock().unwrap_or_else(PoisonError::into_inner).advance(share);
    advance(0.0)?;
    let request = if extent == Extent::Brief { Request::default() } else { Request::everything() };
    let chapters = project.members.par_iter().enumerate().map(|(at, entry)| {
        let chapter = chapter(at + 1, entry, &request, extent, locale)?;
        if (at + 1) % MEMBERS_REMEMBERED == 0 {
            typst::comemo::evict(1);
        }
        advance(TYPESETTING / project.members.len() as f32).map(|()| chapter)
    });
    let chapters: Vec<Chapter> = chapters.collect::<Result<_, Text>>()?;

    let today = jiff::Zoned::now().date();
    let schedule = (extent == Extent::Brief).then(|| schedule::data(project, locale)).flatten();
    let schedule = schedule.map_or(Ok(Vec::new()), |(data, figures)| typeset::pages(&data, figures))?;
    let front = front::data(project, &chapters, (extent, schedule.len()), &today.to_string(), locale);
    let front = [typeset::pages(&front, Vec::new())?, schedule].concat();
    let parts = std::iter::once(("", &front)).chain(chapters.iter().map(|c| (c.running_head.as_str(), &c.pages)));
    let headed: Vec<_> = parts.flat_map(|(head, pages)| pages.iter().map(move |page| (head, page))).collect();
    let pages = headed.iter().zip(1..).map(|((head, page), number)| {
        let footer = text!("Page {number} of {count}", number = number, count = headed.len());
        Page { number, ..with_margins_filled(page, [&project.title, head], &locale.say(&footer), locale) }
    });
    let title = if project.title.is_empty() { locale.say(&text!("Calculation sheet")) } else { project.title.clone() };
    let info = DocumentInfo {
        title: Some(title.into()),
        author: Vec::from_iter((!project.designer.is_empty()).then(|| project.designer.as_str().into())),
        date: Smart::Custom(Datetime::from_ymd(today.year().into(), today.month() as u8, today.day() as u8)),
        ..DocumentInfo::default()
    };
    // Tagging needs one document's structure, and these pages come from many.
    let options = PdfOptions { creator: Smart::Custom(Some(PROGRAM.into())), tagged: false, ..PdfOptions::default() };
    let pdf = typst_pdf::pdf(&PagedDocument::new(pages.collect(), info), &options).map_err(|e| typeset::failure(&e))?;
    advance(1.0).map(|()| pdf)
}

fn chapter(number: usize, entry: &Entry, request: &Request, extent: Extent, locale: Locale) -> Result<Chapter, Text> {
    let assessed = entry.assess(request);
    let summary = member::summary(number, entry, &assessed, locale);
    let (mut data, figures) = member::data(&summary, entry, &assessed, extent, locale);
    let mut pages = typeset::pages(&data, figures)?;
    // Each step gives up more to keep to one page: first the rows of forces, and then the size of the letters.
    for squeeze in [1, 2] {
        if extent == Extent::Brief && pages.len() > 1 {
            data["squeeze"] = squeeze.into();
            pages = typeset::pages(&data, Vec::new())?;
        }
    }
    Ok(Chapter { running_head: format!("{number}  {}", entry.name), summary, pages })
}

/// The page with its running heads, left and right, and its foot.
fn with_margins_filled(page: &Page, heads: [&str; 2], page_number: &str, locale: Locale) -> Page {
    let [left, right] = [MARGINS[0], page.frame.width().to_pt() - MARGINS[1]];
    let [top, bottom] = [34.0, page.frame.height().to_pt() - 30.0];
    let small = |words: &str| Words::plain(words, 7.5).coloured(FAINT_INK);
    let half = 0.48 * (right - left);
    let notice = text!("{program}. Research models; no compliance with a code is certified.", program = PROGRAM);
    let mut canvas = Canvas::default();
    canvas.words(small(heads[0]).shortened(half), Anchor::Start.at([left, top]));
    canvas.words(small(heads[1]).shortened(half), Anchor::End.at([right, top]));
    canvas.line(vec![[left, bottom - 8.0], [right, bottom - 8.0]], Pen::new(FAINT_INK, 0.3));
    canvas.words(small(&locale.say(&notice)), Anchor::Start.at([left, bottom]));
    canvas.words(small(page_number), Anchor::End.at([right, bottom]));
    let mut page = page.clone();
    page.frame.push_frame(Point::zero(), canvas.frame(1.0));
    page
}
