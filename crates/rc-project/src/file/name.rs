//! File names made from users' text.

const LONGEST_BYTES: usize = 120;

/// A member's name as one harmless part of a file name, on any system: it cannot name a folder or a device.
///
/// Different names may give the same result.
///
/// ```
/// assert_eq!(rc_project::file::safe_name("../2F 大梁 G1"), "2F_大梁_G1");
/// ```
pub fn safe_name(name: &str) -> String {
    let mut safe = String::new();
    for c in name.chars() {
        if safe.len() + c.len_utf8() > LONGEST_BYTES {
            break;
        }
        safe.push(if c.is_alphanumeric() || "-.()".contains(c) { c } else { '_' });
    }
    let safe = safe.trim_matches(['.', '_', '-']);
    if safe.is_empty() {
        "member".to_owned()
    } else if is_windows_device(safe) {
        format!("_{safe}")
    } else {
        safe.to_owned()
    }
}

fn is_windows_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name).to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    ["CON", "PRN", "AUX", "NUL"].contains(&stem.as_str())
        || port.is_some_and(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric))
}
