//! The colours of plots and drawings, shared by the window and the exports.

use rc_core::assessment::drawing::Role;

/// Red, green and blue, in sRGB.
pub type Rgb = [u8; 3];

/// One colour, in its shade for each background.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Colour {
    /// On a light background, and on paper.
    pub light: Rgb,
    /// On a dark background.
    pub dark: Rgb,
}

impl Colour {
    const fn hex(light: u32, dark: u32) -> Self {
        let ([_, light @ ..], [_, dark @ ..]) = (light.to_be_bytes(), dark.to_be_bytes());
        Self { light, dark }
    }

    /// The shade for a dark or a light background.
    pub fn on(self, dark: bool) -> Rgb {
        if dark { self.dark } else { self.light }
    }
}

/// After Okabe and Ito's set for colour-blind readers, with a violet for their yellow, which is lost on white.
const SERIES: [Colour; 8] = [
    Colour::hex(0x0072B2, 0x4DA3E8),
    Colour::hex(0xD55E00, 0xF5803E),
    Colour::hex(0x009E73, 0x2FC79B),
    Colour::hex(0xC2649A, 0xE596C3),
    Colour::hex(0xD99500, 0xF0C443),
    Colour::hex(0x45A9E0, 0xA5DCF7),
    Colour::hex(0x4B2E91, 0xA48CF2),
    Colour::hex(0x777777, 0x9C9C9C),
];

/// The colour of a series: blue, vermilion, green, pink, amber, sky blue, violet and, at 7, grey. Then it repeats.
pub fn series(colour: usize) -> Colour {
    SERIES[colour % SERIES.len()]
}

/// The colour of an item in a drawing. Concrete's is a fill, to be outlined in that of [`Role::Annotation`].
pub fn role(role: Role) -> Colour {
    match role {
        Role::Concrete => Colour::hex(0xE2E0DA, 0x45474B),
        Role::Adjoining => Colour::hex(0xC6CBD1, 0x33373E),
        Role::Bar => Colour::hex(0x1F3550, 0xC9DBF0),
        Role::Stirrup => series(0),
        Role::Damage => series(1),
        Role::Strut => series(2),
        _ => Colour::hex(0x444444, 0xB8B8B8),
    }
}

/// How much of its colour a [`Style::Band`](rc_core::assessment::plot::Style::Band) shows.
pub const BAND_OPACITY: f64 = 0.2;
