//! A beam whose load history is too long to sum within a frame.

use std::sync::Arc;

use eframe::egui::{Role, vec2};
use egui_kittest::kittest::Queryable;
use rc_core::rainflow::Recorder;
use rc_core::{Request, Value};

use crate::driver::{Window, beam, button};

#[test]
fn a_drag_is_followed_by_an_estimate_and_ends_in_the_exact_sum() {
    let samples: Vec<f64> = (0..90_000).map(|at| 100.0 * f64::from(at).powf(1.7).sin()).collect();
    let (mut recorder, mut member) = (Recorder::default(), beam(&[]));
    recorder.extend(&samples).unwrap();
    member.set("load_history", Value::History(Arc::new(recorder.finish("gauge")))).unwrap();
    let mut window = Window::on([member]);
    window.assessed();

    let slider = window.get_by_role_and_label(Role::Slider, "Cover").rect();
    let at = |share: f32| slider.left_center() + vec2(share * slider.width(), 0.0);
    window.hover_at(at(0.2));
    window.event(button(at(0.2), true));
    window.wait_for("Estimate");
    for share in [0.4, 0.5] {
        window.hover_at(at(share));
        window.step();
        let exact = window.member(0).assess(&Request::default()).unwrap().number("crack_width");
        assert_eq!(window.state().shown().unwrap().number("crack_width"), exact);
        assert!(window.state().assessment().is_none() && window.shows("Estimate") && !window.shows("Stale"));
    }
    window.event(button(at(0.5), false));
    let exact = window.member(0).assess(&Request::default()).unwrap();
    assert_eq!(window.assessed().checks, exact.checks);
    assert!(!window.shows("Estimate"));
}
