//! Load histories, load–CMOD records and pasted rows.

use std::path::Path;

use rc_core::Text;
use rc_core::units::{Dimension, UnitSystem};
use rc_project::limits;
use rc_project::records::{self, Column, Loaded, Progress};

use crate::{assert_refused, utf16};

/// The example of ASTM E1049.
pub const ASTM: [f64; 9] = [-2.0, 1.0, -3.0, 5.0, -1.0, 3.0, -4.0, 4.0, -2.0];
pub const ASTM_COUNTS: [(f64, f64); 7] =
    [(3.0, 0.5), (4.0, 0.5), (4.0, 1.0), (6.0, 0.5), (8.0, 0.5), (8.0, 0.5), (9.0, 0.5)];

pub fn in_file<T>(bytes: impl AsRef<[u8]>, read: impl FnOnce(&Path) -> T) -> T {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    read(file.path())
}

/// Ranges with their counts, ascending, and the warnings.
pub fn count(bytes: impl AsRef<[u8]>, column: &str) -> Result<(Vec<(f64, f64)>, String), Text> {
    let column = if column.is_empty() { Column::Last } else { column.parse().unwrap() };
    let loaded = in_file(bytes, |path| records::cycles(path, &column, &Progress::default()))?;
    let mut counts: Vec<_> = loaded.value.iter().map(|cycle| (cycle.range(), cycle.count)).collect();
    counts.sort_by(|a, b| a.partial_cmp(b).unwrap());
    Ok((counts, loaded.warnings.iter().map(Text::to_string).collect()))
}

pub fn logged(head: &str, line: impl Fn(usize, f64) -> String) -> String {
    ASTM.iter().enumerate().fold(head.to_owned(), |text, (at, load)| text + &line(at, *load) + "\n")
}

#[test]
fn histories_are_read_as_loggers_write_them() {
    let comma = |number: f64| format!("{number:.1}").replace('.', ",");
    let forms = [
        logged("", |_, load| format!("{load}")),
        logged("load\n", |_, load| format!("{load:+.3e}\r")),
        logged("load\n", |_, load| comma(load + 0.5)),
        logged("", |at, load| format!("{at},{load}")),
        logged("", |at, load| format!("{at},{}", load + 10.0)),
        logged("t,load\n", |at, load| format!("{at},{}", load + 10.0)),
        logged("# Gauge 3, 100 Hz\n# 5\" bar\n", |at, load| format!("  {at:4}   {load:8.2}")),
        logged("", |at, load| format!("{} {}", at + 1, load + 200.0)),
        logged("", |at, load| format!("{} {}", comma(at as f64), comma(load))),
        logged("Zeit;Last\ns;kN\n", |at, load| format!("{};{}", comma(at as f64), comma(load))),
        logged("", |at, load| format!("2024-01-05 10:00:0{at}\t{load}")),
        logged("", |at, load| format!("05.01.2024 10:00:0{at} {}", comma(load))),
        logged("", |at, load| format!("\"2024-01-05T10:00:0{at}\",ok,{load},")),
        logged("Logger,TDS\nRate,100\nChannels,1\n\ntime,load\n", |at, load| format!("{at}.5, {load}")),
        logged("2024-01-05\n時間,荷重\n", |at, load| format!("{at},{load}").replace('-', "−").replace('4', "４")),
        logged("t\tload\n", |at, load| format!("{at}\t1,{}.0", load + 200.0)),
    ];
    for form in forms {
        assert_eq!(count(&form, "").unwrap_or_else(|error| panic!("{error}\n{form}")).0, ASTM_COUNTS, "{form}");
    }
    let japanese = logged("時間,荷重 [kN],変位\n", |at, load| format!("{at},{load},0"));
    for bytes in
        [encoding_rs::SHIFT_JIS.encode(&japanese).0.into(), utf16(&format!("\u{feff}{japanese}"), u16::to_le_bytes)]
    {
        assert_eq!(count(bytes, "荷重").unwrap().0, ASTM_COUNTS);
    }
}

#[test]
fn a_column_is_chosen_by_number_or_name() {
    let text = logged("# time [s]  Load [kN]  slip [mm]\n", |at, load| format!("{at} {load} 0"));
    let preview = in_file(&text, records::preview).unwrap();
    assert_eq!(preview.columns, ["time [s]", "Load [kN]", "slip [mm]"]);
    assert_eq!(preview.rows[1], ["1", "1", "0"]);
    for column in ["2", "load", "Load [kN]"] {
        assert_eq!(count(&text, column).unwrap(), (ASTM_COUNTS.into(), String::new()));
    }
    assert_eq!(count(&text, "").unwrap().0, []);
    assert!(count(&text, "1").unwrap().1.contains("looks like the time"));
    assert_refused(count(&text, "0"), &["no column 0", "1 to 3"]);
    assert_refused(count(&text, "force"), &["force", "Load [kN]"]);
}

#[test]
fn a_gap_names_its_line() {
    let cases = [
        ("1\n2\nNaN\n3\n", "Line 3"),
        ("1\n#WERT!\n3\n", "Line 2"),
        ("1\n+9.9E+37\n3\n", "Line 2"),
        ("NaN\n1\n2\n", "Line 1"),
        ("load\r\n\r\n1\r\n#N/A\r\n2\r\n", "Line 4"),
        ("t,load\n0,\n1,2\n2,3\n", "Line 2"),
        ("0,oops\n1,2.5\n2,3\n", "Line 1"),
        ("t,load\nabout 0,1\n1,2\n2,3\n", "Line 2"),
        ("t,load\n0,1\n1,2\n2,inf\n", "Line 4"),
        ("0 1 5\n1 5\n2 3 5\n3 4 5\n", "Line 2"),
        ("t,load\n0,1.5\n1,2,5\n2,3.5\n3,1.5\n", "Line 3"),
    ];
    for (text, line) in cases {
        assert_refused(count(text, ""), &[line]);
    }
    let (counts, warnings) = count("1\n5\n\n2\n\n", "").unwrap();
    assert_eq!(counts, [(3.0, 0.5), (4.0, 0.5)]);
    assert!(warnings.contains("Line 3"), "{warnings}");
}

#[test]
fn two_readings_are_never_chosen_between_silently() {
    assert_refused(count("1,5\n7,25\n3,5\n4,1\n", ""), &["Line 1", "“1,5”", "ambiguous"]);
    assert_refused(count("t;load\n0;1,234\n1;2,345\n", ""), &["Line 2", "ambiguous"]);
    assert_eq!(count("1,5\n7,25\n", "2").unwrap().0, [(20.0, 0.5)]);
    assert!(count("0,5\n1,25\n2,5\n3,1\n", "").unwrap().1.contains("two columns"));
}

#[test]
fn a_long_history_streams_reports_progress_and_can_be_cancelled() {
    let text = format!("load\n{}0\n", "0\n10\n".repeat(60_000));
    in_file(text, |path| {
        let progress = Progress::default();
        let history = records::history(path, &Column::Last, &progress).unwrap().value;
        assert_eq!((history.samples, progress.fraction()), (120_001, 1.0));
        assert_eq!(history.cycles.iter().map(|cycle| cycle.count).sum::<f64>(), 60_000.0);
        assert!(history.source.ends_with(": load"));
        progress.cancel();
        assert_refused(records::history(path, &Column::Last, &progress), &["cancelled"]);
        std::fs::File::options().write(true).open(path).unwrap().set_len(limits::RECORD_BYTES + 1).unwrap();
        assert_refused(records::preview(path), &["limit of 4000 MB"]);
    });
}

#[test]
fn a_history_is_read_from_a_workbook() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    workbook.add_worksheet().write(1, 1, "load").unwrap().write_column(2, 1, ASTM).unwrap();
    assert_eq!(count(workbook.save_to_buffer().unwrap(), "load").unwrap(), (ASTM_COUNTS.into(), String::new()));
}

#[test]
fn a_load_cmod_record_follows_its_header() {
    let read = |text: &str| in_file(text, records::load_cmod).map(|loaded| loaded.value);
    let forms = [
        "0.01,500\n0.02,1500\n",
        "x,y,z\n0.01,500,7\n0.02,1500,7\n",
        "Load (kN);CMOD (µm)\n0,5;10\n1,5;20\n",
        "time_s,load_kN,deflection_mm,cmod_mm\n0,0.5,9,0.01\n1,1.5,9,0.02\n",
        "CMOD mm  Load kN\n0.01 0.5\n0.02 1.5\n",
        "a\tb\nkN\tmm\n0.5\t0.01\n1.5\t0.02\n",
        "荷重（kN）,開口変位（mm）\n0.5,0.01\n1.5,0.02\n",
    ];
    for form in forms {
        assert_eq!(read(form), Ok(vec![[0.01, 500.0], [0.02, 1500.0]]), "{form}");
    }
    assert_refused(read("cmod [V],load [lbf]\n0.01,500\n"), &["cmod [V]", "not a unit"]);
    assert_refused(read("cmod 1,cmod 2,load\n0.01,0.01,500\n"), &["not clear which columns"]);
    assert_refused(read("0.01\n0.02\n"), &["not clear which columns"]);
}

pub fn paste(text: &str, system: UnitSystem) -> Result<Loaded<Vec<Vec<f64>>>, Text> {
    let columns =
        [("Maximum moment", Dimension::Moment), ("Minimum moment", Dimension::Moment), ("Cycles", Dimension::Number)];
    records::pasted_rows(text, &columns.map(|(label, dimension)| (Text::verbatim(label), dimension)), system)
}

#[test]
fn pasted_rows_follow_their_header_and_units() {
    let forms = [
        "120\t-30\t2e6",
        "120 kN·m\t-30 kNm\t2,000,000\r\n",
        "M_max [N*m]\tM_min\tn\n120000\t-30\t2 000 000",
        "cycles,min,max\n2000000,-30,120",
    ];
    for form in forms {
        assert_eq!(paste(form, UnitSystem::Si).unwrap().value, [[120e6, -30e6, 2e6]], "{form}");
    }
    assert_eq!(paste("1\t0\t5", UnitSystem::Kgf).unwrap().value, [[9.80665e6, 0.0, 5.0]]);
    assert_refused(paste("120\t-30", UnitSystem::Si), &["Maximum moment, Minimum moment, Cycles"]);
    assert_refused(paste("120\t-30\t1\n120\t\t1", UnitSystem::Si), &["cell B2", "missing"]);
    assert_refused(paste("120\t-30\t1,000", UnitSystem::Si), &["cell C1", "ambiguous"]);
}
