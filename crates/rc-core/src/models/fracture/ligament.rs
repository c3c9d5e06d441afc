//! A plane-stress model of half a notched beam, condensed onto the nodes of its ligament.
//!
//! The model has unit depth, thickness and modulus, so it serves every beam of the same proportions.

use std::f64::consts::PI;
use std::sync::Arc;

use rsparse::data::Trpl;

use super::NotchedBeam;
use super::elimination::dot;
use crate::Cache;
use crate::cache::CacheKey;

/// The ligament's elements, as in the paper.
pub(crate) const DIVISIONS: usize = 40;

const POISSON: f64 = 0.2;
const NOTCH_ROWS: usize = 12;
const SPAN_COLUMNS: usize = 26;

/// Column lines beyond the support, over the depth. The paper's beams overhang by half their depth.
const OVERHANG: [f64; 2] = [0.2, 0.5];

/// A shallower notch, over the depth, would only give slivers of elements.
const LEAST_NOTCH: f64 = 1e-4;

/// How a ligament's nodes respond to the load and to the crack's opening. Node 0 is at the notch's tip.
#[derive(Debug)]
pub(crate) struct Ligament {
    /// Each node's height above the notch's tip.
    pub heights: Vec<f64>,
    /// The length of ligament that each node stands for.
    pub shares: Vec<f64>,
    /// The tension in each node under a unit load, with the crack closed.
    pub load_forces: Vec<f64>,
    /// Row by row, the tension that a node loses when another opens by one unit.
    stiffness: Vec<f64>,
    /// The CMOD under a unit load, with the crack closed.
    pub mouth_per_load: f64,
    /// The CMOD when a node opens by one unit.
    pub mouth_per_opening: Vec<f64>,
}

/// The notch and the span over the depth, rounded so that similar beams share one matrix.
fn proportions(beam: &NotchedBeam) -> [f64; 2] {
    let [notch, span] = [beam.notch, beam.span].map(|length| (length / beam.depth() * 1e9).round() / 1e9);
    [if notch < LEAST_NOTCH { 0.0 } else { notch }, span]
}

fn cache_key(beam: &NotchedBeam) -> CacheKey {
    let [notch, span] = proportions(beam);
    [u64::from_be_bytes(*b"ligament"), notch.to_bits(), span.to_bits(), DIVISIONS as u64]
}

impl Ligament {
    pub fn is_cached(beam: &NotchedBeam, cache: &Cache) -> bool {
        cache.contains(cache_key(beam))
    }

    pub fn cached(beam: &NotchedBeam, cache: &Cache) -> Option<Arc<Self>> {
        Option::clone(&cache.get_or_compute(cache_key(beam), || Self::new(beam, DIVISIONS).map(Arc::new)))
    }

    /// `None` if the model cannot be solved.
    pub fn new(beam: &NotchedBeam, divisions: usize) -> Option<Self> {
        let mesh = Mesh::new(proportions(beam), divisions);
        let (nodes, free) = (divisions + 1, mesh.free_count());
        let mut among_free = Vec::new();
        let mut coupling = Vec::new();
        let mut stiffness = vec![0.0; nodes * nodes];
        mesh.assemble(|row, column, value| match (row, column) {
            (Freedom::Free(i), Freedom::Free(j)) if i <= j => among_free.push(([j, i], value)),
            (Freedom::Free(i), Freedom::Ligament(node)) => coupling.push((i, node, value)),
            (Freedom::Ligament(a), Freedom::Ligament(b)) => stiffness[a * nodes + b] += value / 2.0,
            _ => {}
        });

        // A unit opening of each node, then a unit load, of which half the beam takes half. Last, a pull on the mouth.
        let mut forces = vec![vec![0.0; free]; nodes + 2];
        for (i, node, value) in coupling {
            forces[node][i] -= value / 2.0;
        }
        let Freedom::Free(loaded) = mesh.freedom(0, mesh.rows.len() - 1, UP) else { return None };
        forces[nodes][loaded] = -0.5;
        if let Freedom::Free(i) = mesh.freedom(0, 0, ALONG) {
            forces[nodes + 1][i] = 1.0;
        }
        let halves = half_solved(among_free, &forces)?;
        let twice_the_work = |a: usize, b: usize| 2.0 * dot(&halves[a], &halves[b]);

        let load_forces = (0..nodes).map(|node| twice_the_work(node, nodes)).collect();
        for (node, other) in (0..nodes).flat_map(|node| (0..=node).map(move |other| (node, other))) {
            stiffness[node * nodes + other] -= twice_the_work(node, other);
            stiffness[other * nodes + node] = stiffness[node * nodes + other];
        }
        let mouth = |case: usize| match mesh.freedom(0, 0, ALONG) {
            Freedom::Free(_) => twice_the_work(nodes + 1, case),
            _ => f64::from(u8::from(case == 0)),
        };
        let heights: Vec<f64> = mesh.rows[mesh.tip_row..].iter().map(|y| y - mesh.rows[mesh.tip_row]).collect();
        let share = |node: usize| (heights[(node + 1).min(divisions)] - heights[node.saturating_sub(1)]) / 2.0;
        Some(Self {
            shares: (0..nodes).map(share).collect(),
            heights,
            load_forces,
            stiffness,
            mouth_per_load: mouth(nodes),
            mouth_per_opening: (0..nodes).map(mouth).collect(),
        })
    }

    /// The number of the node under the load.
    pub fn top(&self) -> usize {
        self.heights.len() - 1
    }

    pub fn stiffness_row(&self, node: usize) -> &[f64] {
        &self.stiffness[node * self.heights.len()..][..self.heights.len()]
    }
}

/// L⁻¹ f for each of the `forces`, where L Lᵀ is the matrix with these `[column, row]` terms in its upper triangle.
///
/// The product of two is the work of one force on the other's movements, so no movement need be solved for.
fn half_solved(mut terms: Vec<([usize; 2], f64)>, forces: &[Vec<f64>]) -> Option<Vec<Vec<f64>>> {
    terms.sort_unstable_by_key(|([column, row], _)| (column << 16) | row);
    let mut triplets = Trpl::new();
    for same in terms.chunk_by(|a, b| a.0 == b.0) {
        triplets.append(same[0].0[1], same[0].0[0], same.iter().map(|term| term.1).sum());
    }
    let matrix = triplets.to_sprs();
    let mut pattern = rsparse::schol(&matrix, 0);
    let (factor, order) = (rsparse::chol(&matrix, &mut pattern).ok()?.l, pattern.pinv?);
    let mut rows = vec![vec![0.0; forces.len()]; order.len()];
    for (case, force) in forces.iter().enumerate() {
        order.iter().zip(force).for_each(|(&to, &value)| rows[to as usize][case] = value);
    }
    // All the forces at once, and only where one is felt: `lsolve` on each is several times as slow.
    let mut halves = vec![Vec::new(); forces.len()];
    for (column, &[from, to]) in factor.p.array_windows().enumerate() {
        let (mut row, diagonal) = (std::mem::take(&mut rows[column]), from as usize);
        if row.iter().any(|value| *value != 0.0) {
            row.iter_mut().for_each(|value| *value /= factor.x[diagonal]);
            for (&below, term) in factor.i.iter().zip(&factor.x).take(to as usize).skip(diagonal + 1) {
                rows[below].iter_mut().zip(&row).for_each(|(rest, value)| *rest -= term * value);
            }
            halves.iter_mut().zip(row).for_each(|(half, value)| half.push(value));
        }
    }
    Some(halves)
}

const ALONG: usize = 0;
const UP: usize = 1;

#[derive(Clone, Copy)]
enum Freedom {
    Free(usize),
    /// The horizontal movement of this node of the ligament.
    Ligament(usize),
    Support,
}

/// A grid of rectangles. Its counts are fixed, so that results vary smoothly with the proportions.
struct Mesh {
    columns: Vec<f64>,
    rows: Vec<f64>,
    tip_row: usize,
    /// Two to a node, up each column line in turn.
    freedoms: Vec<Freedom>,
}

impl Mesh {
    fn new([notch, span]: [f64; 2], divisions: usize) -> Self {
        let ligament = 1.0 - notch;
        // Elements grow away from the notch's tip, in proportion to their distance plus this.
        let near = ligament / 100.0;
        let graded = |length: f64, count: usize| {
            (0..=count).map(move |at| near * ((1.0 + length / near).powf(at as f64 / count as f64) - 1.0))
        };
        let mut rows = Vec::new();
        if notch > 0.0 {
            rows.extend(graded(notch, NOTCH_ROWS).skip(1).map(|below| notch - below));
            rows.reverse();
        }
        let tip_row = rows.len();
        // Fine at the notch, where a large beam's process zone is at peak load, and at the top, where the tail is.
        rows.extend(
            (0..=divisions).map(|at| notch + ligament * (1.0 - (PI * at as f64 / divisions as f64).cos()) / 2.0),
        );
        let columns: Vec<f64> = graded(span / 2.0, SPAN_COLUMNS).chain(OVERHANG.map(|x| span / 2.0 + x)).collect();

        let mut freedoms = Vec::new();
        let mut free = 0;
        for (column, row) in (0..columns.len()).flat_map(|column| (0..rows.len()).map(move |row| (column, row))) {
            for direction in [ALONG, UP] {
                freedoms.push(match (column, row, direction) {
                    (0, _, ALONG) if row >= tip_row => Freedom::Ligament(row - tip_row),
                    (SPAN_COLUMNS, 0, UP) => Freedom::Support,
                    _ => {
                        free += 1;
                        Freedom::Free(free - 1)
                    }
                });
            }
        }
        Self { columns, rows, tip_row, freedoms }
    }

    fn free_count(&self) -> usize {
        self.freedoms.iter().filter(|freedom| matches!(freedom, Freedom::Free(_))).count()
    }

    fn freedom(&self, column: usize, row: usize, direction: usize) -> Freedom {
        self.freedoms[2 * (column * self.rows.len() + row) + direction]
    }

    /// Passes every term of every element's stiffness to `add`.
    fn assemble(&self, mut add: impl FnMut(Freedom, Freedom, f64)) {
        for (column, [left, right]) in self.columns.array_windows().enumerate() {
            for (row, [bottom, top]) in self.rows.array_windows().enumerate() {
                let freedoms = CORNERS.map(|[x, y]| [ALONG, UP].map(|way| self.freedom(column + x, row + y, way)));
                for (a, b) in (0..4).flat_map(|a| (0..4).map(move |b| (a, b))) {
                    let block = corner_stiffness(right - left, top - bottom, CORNERS[a], CORNERS[b]);
                    for (i, j) in [(ALONG, ALONG), (ALONG, UP), (UP, ALONG), (UP, UP)] {
                        add(freedoms[a][i], freedoms[b][j], block[i][j]);
                    }
                }
            }
        }
    }
}

const CORNERS: [[usize; 2]; 4] = [[0, 0], [1, 0], [1, 1], [0, 1]];

/// The stiffness between two corners of a rectangle: uniform strain, plus the exact energy of pure bending.
///
/// This is Wilson's incompatible element, which does not lock in shear however slender it is.
fn corner_stiffness(length: f64, height: f64, a: [usize; 2], b: [usize; 2]) -> [[f64; 2]; 2] {
    let [[ax, ay], [bx, by]] = [a, b].map(|corner| corner.map(|side| 2.0 * side as f64 - 1.0));
    let (normal, shear) = (0.25 / (1.0 - POISSON * POISSON), 0.125 / (1.0 + POISSON));
    let (tall, bending) = (height / length, ax * ay * bx * by / 12.0);
    [
        [(normal * ax * bx + bending) * tall + shear * ay * by / tall, normal * POISSON * ax * by + shear * ay * bx],
        [normal * POISSON * ay * bx + shear * ax * by, (normal * ay * by + bending) / tall + shear * ax * bx * tall],
    ]
}
