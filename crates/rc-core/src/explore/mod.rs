//! Sweeps, design maps, sensitivity and solving, for any member.
