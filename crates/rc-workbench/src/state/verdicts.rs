//! Every member's verdict, for the list and the table.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::Context;
use rayon::prelude::*;
use rc_core::{Assessment, InputError, Request, Text, Verdict};
use rc_project::Entry;

use super::document::Document;
use super::live::Live;
use crate::jobs::{Job, guarded};

/// Long enough for a small project to show its verdicts in its first frame.
const FIRST_WAIT: Duration = Duration::from_millis(4);
const BATCH: usize = 2000;

#[derive(Clone)]
pub struct Summary {
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
    /// The governing check, or why the member is impossible.
    pub reason: Option<Text>,
    pub not_checked: Option<Text>,
}

impl Summary {
    pub fn of(assessed: Result<&Assessment, &InputError>) -> Self {
        Self { not_checked: assessed.ok().and_then(Assessment::not_checked), ..Self::brief(assessed) }
    }

    /// Without what was not checked, which is too slow to word for every cell of a map.
    pub fn brief(assessed: Result<&Assessment, &InputError>) -> Self {
        match assessed {
            Ok(assessment) => Self {
                verdict: assessment.verdict(),
                utilisation: assessment.utilisation(),
                reason: assessment.governing_check().map(|check| check.label.clone()),
                not_checked: None,
            },
            Err(error) => Self::error(error.message.clone()),
        }
    }

    pub fn error(reason: Text) -> Self {
        Self { verdict: Verdict::Error, utilisation: None, reason: Some(reason), not_checked: None }
    }
}

/// Holding the entry keeps its address, which is the key, from being reused.
type Known = (Arc<Entry>, Summary);

#[derive(Default)]
pub struct Verdicts {
    known: HashMap<usize, Known>,
    job: Option<Job<Vec<Known>>>,
    complete_for: Option<(u64, u64)>,
    generation: u64,
}

fn address(entry: &Arc<Entry>) -> usize {
    Arc::as_ptr(entry).addr()
}

impl Verdicts {
    pub fn of(&self, entry: &Arc<Entry>) -> Option<&Summary> {
        self.known.get(&address(entry)).map(|(_, summary)| summary)
    }

    /// Changes whenever a verdict arrives.
    pub fn generation(&self) -> u64 {
        self.generation
    }

    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    pub fn update(&mut self, ctx: &Context, document: &Document, live: &Live, is_dragging: bool) {
        if let (Some(entry), Some(assessed)) = (document.entry(), live.assessed())
            && !live.is_stale()
            && !live.has_refused_text()
            && self.of(entry).is_none()
        {
            let summary = assessed.map_or_else(|fault| Summary::error(fault.message.clone()), |it| Summary::of(Ok(it)));
            self.learn(ctx, vec![(Arc::clone(entry), summary)]);
        }
        if let Some(found) = self.job.as_ref().and_then(Job::poll) {
            self.job = None;
            self.learn(ctx, found.unwrap_or_default());
        }
        let state = Some((document.revision(), document.subject()));
        // A drag changes the selected member alone, so the others are looked through after it.
        if self.job.is_some() || self.complete_for == state || (is_dragging && self.complete_for.is_some()) {
            return;
        }
        let members = &document.project().members;
        if self.known.len() > 2 * members.len() + 256 {
            self.known = members.iter().filter_map(|entry| self.known.remove_entry(&address(entry))).collect();
        }
        let others = members.iter().enumerate().filter(|(at, _)| *at != document.selected()).map(|(_, entry)| entry);
        let missing: Vec<_> = others.filter(|entry| self.of(entry).is_none()).take(BATCH).cloned().collect();
        if missing.is_empty() {
            self.complete_for = state;
            return;
        }
        let request = Request::default().cached(&live.cache);
        let job = Job::start(ctx, move |watch| {
            let summarise = |entry: Arc<Entry>| {
                let assess = || guarded(|| Summary::of(entry.member.assess(&request).as_ref()));
                let summary = (!watch.is_abandoned()).then(assess)?.unwrap_or_else(Summary::error);
                Some((entry, summary))
            };
            missing.into_par_iter().filter_map(summarise).collect()
        });
        match job.wait(FIRST_WAIT) {
            Some(found) => self.learn(ctx, found.unwrap_or_default()),
            None => self.job = Some(job),
        }
    }

    fn learn(&mut self, ctx: &Context, found: Vec<Known>) {
        self.known.extend(found.into_iter().map(|known| (address(&known.0), known)));
        self.generation += 1;
        ctx.request_repaint();
    }
}
