//! A record that other programs can reproduce.

/// SplitMix64 from seed 42: the top 53 bits of each output, scaled to [−100, 100).
pub fn noise(samples: usize) -> Vec<f64> {
    let mut state = 42_u64;
    let mut next = || {
        state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (state ^ (state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1_u64 << 53) as f64 * 200.0 - 100.0
    };
    (0..samples).map(|_| next()).collect()
}
