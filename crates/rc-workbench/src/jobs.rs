//! Work that runs off the UI thread.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use eframe::egui::Context;
use rc_core::{Text, text};
use rc_project::records::Progress;

/// While inputs keep changing, work that has run this long is dropped for the newest; shorter work is let finish,
/// so that a view still follows a drag.
const PATIENCE: Duration = Duration::from_millis(350);

const BLINK: Duration = Duration::from_millis(240);

/// What a job and the window tell each other.
#[derive(Default)]
pub struct Watch {
    /// For work that reads a file; it also carries the abandoning of any work.
    pub reading: Progress,
    share: AtomicU32,
}

impl Watch {
    pub fn is_abandoned(&self) -> bool {
        self.reading.is_cancelled()
    }

    pub fn abandon(&self) {
        self.reading.cancel();
    }

    pub fn share_done(&self) -> f32 {
        f32::from_bits(self.share.load(Relaxed)).max(self.reading.fraction())
    }

    pub fn report(&self, share: f32) {
        self.share.fetch_max(share.clamp(0.0, 1.0).to_bits(), Relaxed);
    }
}

/// Turns a panic in `work` into words.
pub fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, Text> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let words = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        stopped(words.unwrap_or("?"))
    })
}

fn stopped(cause: &str) -> Text {
    text!("The work stopped unexpectedly ({cause})", cause = cause)
}

/// One piece of work on its own thread. It always ends in an answer, or in why there is none. Dropping it abandons it.
pub struct Job<T> {
    answer: Receiver<Result<T, Text>>,
    pub watch: Arc<Watch>,
    started: Instant,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(ctx: &Context, work: impl FnOnce(&Watch) -> T + Send + 'static) -> Self {
        let (sender, answer) = channel();
        let (watch, ctx) = (Arc::new(Watch::default()), ctx.clone());
        let deliver = move |outcome| {
            if sender.send(outcome).is_ok() {
                ctx.request_repaint();
            }
        };
        let (shared, from_thread) = (Arc::clone(&watch), deliver.clone());
        if let Err(error) = std::thread::Builder::new().spawn(move || from_thread(guarded(|| work(&shared)))) {
            deliver(Err(stopped(&error.to_string())));
        }
        Self { answer, watch, started: Instant::now() }
    }
}

impl<T> Job<T> {
    /// The answer, once.
    pub fn poll(&self) -> Option<Result<T, Text>> {
        self.answer.try_recv().ok()
    }

    /// Waits up to `patience` for the answer, so that quick work seems immediate.
    pub fn wait(&self, patience: Duration) -> Option<Result<T, Text>> {
        self.answer.recv_timeout(patience).ok()
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.watch.abandon();
    }
}

/// The answer to a question that keeps changing. An answer is never replaced by that of an older question.
pub struct Latest<Question, Answer> {
    answered: Option<(Question, Answer)>,
    /// In place of `answered`: a question whose work died, which is not asked again.
    failed: Option<(Question, Text)>,
    /// Always for a later question than `answered`.
    running: Option<(Question, Job<Answer>)>,
    stale_since: Option<Instant>,
}

impl<Question, Answer> Default for Latest<Question, Answer> {
    fn default() -> Self {
        Self { answered: None, failed: None, running: None, stale_since: None }
    }
}

impl<Question: Clone + PartialEq + Send + 'static, Answer: Send + 'static> Latest<Question, Answer> {
    /// Has `question` answered in the background, unless it is already. `work` must heed its [`Watch`].
    pub fn ask(
        &mut self,
        ctx: &Context,
        question: Question,
        work: impl FnOnce(&Question, &Watch) -> Answer + Send + 'static,
    ) {
        self.ask_with_patience(ctx, question, Some(PATIENCE), work);
    }

    /// As [`ask`](Self::ask), for work that cannot be stopped: starting it anew would only pile up threads.
    pub fn ask_in_turn(
        &mut self,
        ctx: &Context,
        question: Question,
        work: impl FnOnce(&Question) -> Answer + Send + 'static,
    ) {
        self.ask_with_patience(ctx, question, None, |question, _| work(question));
    }

    fn ask_with_patience(
        &mut self,
        ctx: &Context,
        question: Question,
        patience: Option<Duration>,
        work: impl FnOnce(&Question, &Watch) -> Answer + Send + 'static,
    ) {
        if self.settle_for(&question) {
            return;
        }
        if let Some((asked, job)) = self.running.take() {
            match job.poll() {
                Some(outcome) => self.receive(asked, outcome),
                None if asked == question => return self.running = Some((asked, job)),
                None if patience.is_none_or(|patience| job.started.elapsed() < patience) => {
                    ctx.request_repaint_after(PATIENCE);
                    return self.running = Some((asked, job));
                }
                None => {}
            }
        }
        if !self.settle_for(&question) {
            self.stale_since.get_or_insert_with(Instant::now);
            ctx.request_repaint_after(BLINK);
            self.running = Some((question.clone(), Job::start(ctx, move |watch| work(&question, watch))));
        }
    }

    /// Answers `question` on this thread, unless it is answered already.
    pub fn answer_now(&mut self, question: Question, work: impl FnOnce(&Question) -> Answer) {
        if !self.settle_for(&question) {
            let outcome = guarded(|| work(&question));
            self.receive(question, outcome);
        }
    }

    /// The newest answer, with the question that it answers.
    pub fn answered(&self) -> Option<&(Question, Answer)> {
        self.answered.as_ref()
    }

    /// Why there is no answer, if the newest work died.
    pub fn failure(&self) -> Option<&Text> {
        self.failed.as_ref().map(|(_, cause)| cause)
    }

    /// While the answer is stale, the share of the new one that is done.
    pub fn progress(&self) -> Option<f32> {
        self.running.as_ref().map(|(_, job)| job.watch.share_done())
    }

    /// As [`progress`](Self::progress), but silent about a wait so short that a mark would only flicker.
    pub fn noticeable_progress(&self) -> Option<f32> {
        self.progress()
            .filter(|_| self.answered.is_none() || self.stale_since.is_some_and(|since| since.elapsed() > BLINK / 2))
    }

    fn receive(&mut self, question: Question, outcome: Result<Answer, Text>) {
        *self = match outcome {
            Ok(answer) => Self { answered: Some((question, answer)), ..Self::default() },
            Err(cause) => Self { failed: Some((question, cause)), ..Self::default() },
        };
    }

    /// Whether the work on this question has ended, in an answer or not.
    pub fn has_settled(&self, question: &Question) -> bool {
        self.answered.as_ref().is_some_and(|(answered, _)| answered == question)
            || self.failed.as_ref().is_some_and(|(failed, _)| failed == question)
    }

    fn settle_for(&mut self, question: &Question) -> bool {
        let is_answered = self.has_settled(question);
        if is_answered {
            (self.running, self.stale_since) = (None, None);
        }
        is_answered
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Asks question 1 with work that waits for the returned gate, and tells when it has ended.
    fn with_slow_first_question() -> (Latest<u8, &'static str>, impl FnOnce()) {
        let (open_gate, gate) = channel();
        let (tell_ended, ended) = channel();
        let mut latest = Latest::default();
        latest.ask(&Context::default(), 1, move |_, _| {
            gate.recv().unwrap();
            tell_ended.send(()).unwrap();
            "old"
        });
        (latest, move || {
            open_gate.send(()).unwrap();
            ended.recv().unwrap();
        })
    }

    #[test]
    fn work_that_dies_ends_with_its_cause_and_leaves_no_older_answer() {
        let mut latest = Latest::<u8, u8>::default();
        latest.answer_now(1, |_| 1);
        while latest.failure().is_none() {
            latest.ask(&Context::default(), 2, |question, _| panic!("lost at {question}"));
        }
        assert!(latest.failure().unwrap().to_string().contains("lost at 2"));
        assert_eq!((latest.answered(), latest.progress()), (None, None));
        latest.answer_now(3, |_| 3);
        assert_eq!((latest.answered(), latest.failure()), (Some(&(3, 3)), None));
    }

    #[test]
    fn a_stale_result_never_replaces_an_immediate_one() {
        let (mut latest, finish_old) = with_slow_first_question();
        latest.answer_now(2, |_| "new");
        finish_old();
        latest.ask(&Context::default(), 2, |_, _| "asked again");
        assert_eq!(latest.answered(), Some(&(2, "new")));
    }

    #[test]
    fn a_stale_result_never_replaces_a_newer_background_one() {
        let (mut latest, finish_old) = with_slow_first_question();
        while latest.progress().is_some() {
            latest.ask(&Context::default(), 2, |_, _| "new");
            std::thread::sleep(Duration::from_millis(5));
        }
        finish_old();
        latest.ask(&Context::default(), 2, |_, _| "asked again");
        assert_eq!(latest.answered(), Some(&(2, "new")));
    }
}
