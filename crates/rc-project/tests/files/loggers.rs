//! Load histories with blocks, footers, remarks, dropouts and wrapped lines, as instruments write them.

use rc_project::records::{self, Column, Progress};
use rust_xlsxwriter::{Format, Workbook};

use crate::assert_refused;
use crate::records::{ASTM, ASTM_COUNTS, count, in_file, logged};

/// Holds that the ASTM example is counted, and gives the warnings.
#[track_caller]
fn astm(text: &str, column: &str) -> String {
    let (counts, warnings) = count(text, column).unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(counts, ASTM_COUNTS, "{text}");
    warnings
}

fn wrapped(per_line: usize, sample: fn(&f64) -> String) -> String {
    ASTM.chunks(per_line).map(|line| line.iter().map(sample).collect::<String>() + "\n").collect()
}

#[test]
fn samples_that_run_along_the_lines_are_all_counted() {
    let spaced = |load: &f64| format!(" {load:12.4E}");
    let forms = [
        format!("A RECORD\nIN UNITS OF G\nNPTS=    9, DT=   .0100 SEC\n{}", wrapped(3, spaced)),
        format!("A RECORD\nNPTS=    9, DT=   .0100 SEC\n{}", wrapped(5, spaced)),
        format!("A RECORD\n   9   0.01   NPTS, DT\n{}", wrapped(3, spaced)),
        format!("Lat.   38.1\nScale Factor   3920(gal)/6182761\nMemo.\n{}", wrapped(3, |load| format!("{load:9}"))),
        wrapped(4, spaced),
        wrapped(4, |load| format!("{load:6.3}")),
        wrapped(4, |load| format!("{load},")),
        wrapped(9, |load| format!("{load};")),
        format!("load,{}", wrapped(9, |load| format!("{load},"))),
    ];
    for form in forms {
        assert!(astm(&form, "").contains("along the lines"), "{form}");
        assert_eq!(in_file(&form, records::preview).unwrap().likely, Column::All);
    }
    assert!(astm(&format!("NPTS= 12\n{}", wrapped(3, spaced)), "").contains("12 samples, but 9"));

    let unmarked = wrapped(3, spaced);
    assert!(count(&unmarked, "").unwrap().1.contains("Only one number on each line"));
    let all = in_file(&unmarked, |path| records::history(path, &Column::All, &Progress::default())).unwrap();
    assert_eq!(all.value.samples, 9);
}

#[test]
fn a_long_wrapped_record_is_known_by_its_last_line_and_a_cut_table_is_not_one() {
    let text = "1 5 2 4\n3 0 6 1\n".repeat(20_000) + "2 3\n";
    let history = in_file(text, |path| records::history(path, &Column::Last, &Progress::default())).unwrap();
    assert_eq!(history.value.samples, 160_002);
    assert_refused(count(logged("", |at, load| format!("{at} 7 {load}")) + "9 7\n", ""), &["Line 10"]);
}

#[test]
fn a_column_that_is_no_load_is_doubted_and_the_likely_one_is_named() {
    let cases = [
        (logged("Time,CH1,CH2\n", |at, load| format!("{at},{load},0")), "never changes"),
        (logged("Time,CH1,CH2\n", |at, load| format!("{at},{load},{}", at / 2)), "only rises"),
        (logged("Time,CH1,CH2\n", |at, load| format!("{at},{load},{}", at % 2)), "only 0 and 1"),
        (logged("Time,CH1,Step\n", |at, load| format!("{at},{load},{}", at % 3)), "like a counter"),
        (logged("Time,CH1 [kN],CH2 [mm]\n", |at, load| format!("{at},{load},{}", at % 3)), "more like a load"),
    ];
    for (text, doubt) in cases {
        let warnings = count(&text, "").unwrap().1;
        assert!(warnings.contains(doubt) && warnings.contains("CH1"), "{warnings}");
        assert_eq!(in_file(&text, records::preview).unwrap().likely, Column::Number(2));
        assert_eq!(astm(&text, "2"), "");
    }
}

#[test]
fn a_spike_or_a_dropout_is_named_by_its_line() {
    let with = |fifth: f64, eighth: f64| {
        let loads = [-2.0, 1.0, -3.0, 5.0, fifth, -1.0, 3.0, eighth, -4.0, 4.0, -2.0];
        count(loads.iter().fold("load\n".to_owned(), |text, load| format!("{text}{load}\n")), "").unwrap().1
    };
    assert!(with(-9999.0, 0.0).starts_with("Line 6: -9999 "));
    assert!(with(32_767.0, 32_767.0).starts_with("Line 6: 32767 "));
    assert!(["Line 6: 70 ", "Line 9: -80 "].iter().all(|words| with(70.0, -80.0).contains(words)));
    assert_eq!(with(12.0, -9.0), "");
    assert!(count("2000\n8000\n-9999\n7000\n1000\n", "").unwrap().1.contains("Line 3"));
    let curve = logged("cmod,load [kN]\n", |at, load| format!("0.{at},{}", if at == 4 { -9999.0 } else { load }));
    assert!(in_file(curve, records::load_cmod).unwrap().warnings[0].to_string().starts_with("Line 6: -9999 "));
}

#[test]
fn a_header_may_come_again_before_each_block_if_it_is_the_same() {
    let head = |block: usize| format!("\nBlock {block}\nAcquired\t\t\t{block}.5\ts\nTime\tCH1\tCH2\ns\tmm\tkN\n");
    let blocks = |second: String| {
        logged(&head(1), |at, load| format!("{}{at}\t0\t{load}", if at == 5 { second.as_str() } else { "" }))
    };
    let warnings = astm(&blocks(head(2)), "CH2");
    assert!(warnings.contains("blocks were joined") && !warnings.contains("empty row"), "{warnings}");
    assert_refused(count(blocks(head(2).replace("kN", "N")), "3"), &["Line 15"]);
    assert_refused(count(blocks(head(2).replace("CH1\tCH2", "CH2\tCH1")), "3"), &["Line 14"]);
}

#[test]
fn names_are_found_among_settings_markers_and_units() {
    let settings = "Channels\t2\t\t\nSamples\t9\t9\t\nY_Unit_Label\tmm\tkN\t\n***End_of_Header***\t\t\t\n";
    let fenced = "#BeginHeader,4\nSamples,9\nUnit,,mm,kN\n#EndHeader,μs,Travel,Force\n";
    let forms = [
        logged(&format!("{settings}X_Value\tTravel\tForce\tComment\n"), |_, load| format!("\t0.5\t{load}")),
        logged(fenced, |at, load| format!("2024/01/01 10:00:00,00{at}000,0.5,{load}"))
            + "#BeginMark,3\nName,No,When,Why\nCH1,1,2,3\n#EndMark\n",
        logged("Number,Travel,Force\nNO.,V,kN\n", |at, load| format!("{at},0.5,{load}")),
        logged("TOA5,site\nTIMESTAMP,RECORD,Force\nTS,RN,kN\n,,Smp\n", |at, load| format!("10:0{at},{at},{load}")),
    ];
    for form in forms {
        assert!(in_file(&form, records::preview).unwrap().columns.contains(&"Force [kN]".to_owned()), "{form}");
        astm(&form, "force");
        astm(&form, "");
    }
}

#[test]
fn a_footer_is_skipped_with_a_warning_and_words_among_the_values_are_not() {
    let values = logged("t,load\n", |at, load| format!("{at}.5,{load}"));
    for footer in ["End of data\n", "\nMax,50\nMin,-40\n", "------\nSamples: 9\n"] {
        assert!(astm(&(values.clone() + footer), "").contains("footer"));
    }
    assert_refused(count(values.clone() + "Paused\n9.5,1\n", ""), &["Line 11"]);
    assert!(count(values + "Max,50\n9.5,1\n", "").unwrap().1.contains("Line 11"));
}

#[test]
fn a_last_column_of_remarks_is_passed_over() {
    let remark = |at: usize| ["start", "", "", "cracked, at 2 places"].get(at).copied().unwrap_or_default();
    let forms = [
        logged("t,load,remarks\n", |at, load| format!("{at},{load},{}", remark(at))),
        logged("t,load,remarks\n", |at, load| format!("{at},{load},ok")),
        logged("t,load,seen\n", |at, load| format!("{at},{load},{}", remark(at)).trim_end_matches(',').to_owned()),
        logged("t load note\n", |at, load| format!("{at} {load} {}", remark(at).replace('2', "two"))),
        logged("", |at, load| format!("{at}\t{load}\t{}", remark(at))),
    ];
    for form in forms {
        assert_eq!(astm(&form, ""), "", "{form}");
        astm(&form, "2");
    }
    assert_refused(count("t,load\n0.5,\n1.5,\n", ""), &["cell B2", "missing"]);
}

#[test]
fn a_history_may_show_its_unit_in_each_cell_if_it_is_always_the_same() {
    let (mut workbook, format) = (Workbook::new(), Format::new().set_num_format("0.0\" kN\""));
    let sheet = workbook.add_worksheet();
    for (row, load) in (0..).zip(ASTM) {
        sheet.write_with_format(row, 0, load, &format).unwrap();
    }
    assert_eq!(count(workbook.save_to_buffer().unwrap(), "").unwrap().0, ASTM_COUNTS);
    assert_eq!(in_file(workbook.save_to_buffer().unwrap(), records::preview).unwrap().columns, ["[kN]"]);
    assert_refused(count("load\n1 kN\n2 kN\n3 tf\n", ""), &["Line 4", "tf"]);
}
