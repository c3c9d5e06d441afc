//! How the steps cite the papers.

use crate::{Text, text};

pub(crate) fn maeda(equation: &str) -> Text {
    text!("Maeda, Eq. {number}", number = equation)
}

pub(crate) fn maeda_section(number: &str) -> Text {
    text!("Maeda, section {number}", number = number)
}

pub(crate) fn maeda_table(number: &str) -> Text {
    text!("Maeda, Table {number}", number = number)
}

pub(crate) fn ueda(equation: &str) -> Text {
    text!("Ueda and Kojima, Eq. {number}", number = equation)
}

pub(crate) fn ueda_section(number: &str) -> Text {
    text!("Ueda and Kojima, section {number}", number = number)
}

pub(crate) fn shioya(equation: &str) -> Text {
    text!("Shioya and Tokuhiro, Eq. {number}", number = equation)
}

pub(crate) fn shioya_section(number: &str) -> Text {
    text!("Shioya and Tokuhiro, section {number}", number = number)
}

pub(crate) fn shioya_table(number: &str) -> Text {
    text!("Shioya and Tokuhiro, Table {number}", number = number)
}

pub(crate) fn satoh(equation: u32) -> Text {
    text!("Satoh et al., Eq. {equation}", equation = equation)
}
