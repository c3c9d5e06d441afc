//! A workbook's cells are read as the spreadsheet shows them.

use rc_core::{Text, Value};
use rust_xlsxwriter::{Format, Formula, Worksheet};

use crate::assert_refused;
use crate::schedules::members;
use crate::workbooks::{read, rewritten, workbook};

fn formatted(key: &str, number: f64, format: &str) -> Result<Value, Text> {
    let format = Format::new().set_num_format(format);
    let bytes = workbook(&[key], |sheet| _ = sheet.write_with_format(1, 0, number, &format).unwrap());
    Ok(read(bytes)?.rows.remove(0).entry?.member.value(key).unwrap())
}

fn merge(sheet: &mut Worksheet, (top, left): (u32, u16), (bottom, right): (u32, u16), words: &str) {
    sheet.merge_range(top, left, bottom, right, words, &Format::new()).unwrap();
}

#[test]
fn a_number_format_gives_its_unit_its_scale_and_its_words() {
    let cases = [
        ("shear_demand", 10.0, "0.0\" tf\"", 98_066.5),
        ("shear_demand", 100_000.0, "#,##0,", 100e3),
        ("shear_demand", 1234.0, "#,##0.0,\"kN\"", 1234.0),
        ("shear_demand", 500.0, "[>=1000]0.0,\"kN\";0\"N\"", 500.0),
        ("shear_demand", -5.0, "0_);[Red](0)", -5e3),
        ("shear_demand", -5.0, "0;\"▲ \"0", -5e3),
        ("shear_demand", 0.0, "_(* #,##0_);_(* (#,##0);_(* \"-\"??_);_(@_)", 0.0),
        ("shear_demand", 12.5, "0.00E+00", 12.5e3),
        ("width", 18.0, "0\"cm\"", 180.0),
        ("width", 200.0, "0\\ \\m\\m", 200.0),
        ("width", 200.0, "G/標準", 200.0),
        ("width", 200.4, "0_%", 200.4),
        ("width", 12.5, "# ?/?\\\"", 317.5),
        ("mass_loss", 0.5, "0.0_%", 0.005),
        ("mass_loss", 0.07, "0%", 0.07),
        ("mass_loss", 0.02, "# ?/???", 0.02),
        ("mass_loss", 0.02, "?/100", 0.02),
        ("mass_loss", 50.0, "\"1/\"0", 0.02),
        ("concrete_strength", 27.0, "\"Fc\"0", 27.0),
    ];
    for (key, number, format, expected) in cases {
        let read = formatted(key, number, format);
        assert!(matches!(read, Ok(Value::Number(read)) if (read - expected).abs() < 1e-9), "{format}: {read:?}");
    }
    assert_eq!(formatted("bars", 4.0, "0\"-D19\""), Ok(Value::Bars("4-D19".parse().unwrap())));
    for format in [";;;", "0\"00\"", "000-000"] {
        assert_refused(formatted("width", 200.0, format), &["cell A2", "shows something else"]);
    }
    assert_refused(formatted("shear_demand", -5.0, "0;0"), &["shows something else"]);
    assert_refused(formatted("width", 200.0, "0\" kN\""), &["not a unit"]);
    assert_refused(formatted("width", 45_406.5, "[$-411]ge.m.d"), &["2024-04-24 12:00:00"]);
}

#[test]
fn names_and_copies_keep_their_zeros_and_lose_their_readings() {
    let bytes = workbook(&["name", "width", "ref_clause", "ref_id"], |sheet| {
        sheet.write(1, 0, "梁 <1> & _x0041_").unwrap();
        sheet.write_with_format(1, 2, 3.1, &Format::new().set_num_format("0.00")).unwrap();
        sheet.write_with_format(1, 3, 7, &Format::new().set_num_format("000")).unwrap();
    });
    let row =
        read(rewritten(&bytes, |xml| xml.replace("</si>", "<rPh><t>ハリ</t></rPh></si>"))).unwrap().rows.remove(0);
    assert_eq!([&row.name, &row.references[0].1, &row.references[1].1], ["梁 <1> & _x0041_", "3.10", "007"]);
}

#[test]
fn a_formula_that_awaits_calculation_is_not_its_stored_zero() {
    let bytes = workbook(&["width", "shear_demand"], |sheet| {
        sheet.write(1, 1, Formula::new("=50*2")).unwrap();
        sheet.write(2, 1, Formula::new("=50*2").set_result("100")).unwrap();
        sheet.write_array_formula(3, 1, 4, 1, "{=A1:A2}").unwrap();
    });
    let schedule = read(bytes.clone()).unwrap();
    for row in [0, 2, 3] {
        assert_refused(schedule.rows[row].entry.clone(), &["Open the workbook", "save it"]);
    }
    assert!(schedule.rows[1].entry.is_ok() && schedule.warnings[0].to_string().contains("cell B3"));
    let saved = read(rewritten(&bytes, |xml| xml.replace("fullCalcOnLoad=\"1\"", "")));
    assert_eq!(saved.as_ref().unwrap().warnings, []);
    assert_eq!(members(saved)[0].1.number("shear_demand"), Some(0.0));
}

#[test]
fn a_merged_cell_holds_for_its_whole_area_whatever_lies_under_it() {
    let bytes = workbook(&["name", "width", "effective_depth", "shear_demand"], |sheet| {
        sheet.write_column(1, 0, ["G1", "G2"]).unwrap();
        merge(sheet, (1, 1), (2, 2), "300");
        merge(sheet, (1, 3), (2, 3), "100");
        sheet.write(2, 3, 10).unwrap().set_row_hidden(2).unwrap().set_column_hidden(3).unwrap();
    });
    let warnings: Vec<_> = read(bytes.clone()).unwrap().warnings.iter().map(Text::to_string).collect();
    assert_eq!(warnings, ["Hidden rows were read too: 3", "Hidden columns were read too: D"]);
    let numbers = |member: &rc_core::Member| ["width", "effective_depth", "shear_demand"].map(|key| member.number(key));
    let read: Vec<_> = members(read(bytes)).iter().map(|(_, member)| numbers(member)).collect();
    assert_eq!(read, [[Some(300.0), Some(300.0), Some(100e3)]; 2]);
}

#[test]
fn a_header_or_a_member_may_be_merged_over_rows_and_columns() {
    let keys = ["name", "shear_demand", "width", "effective_depth"];
    let tall = workbook(&[], |sheet| {
        for ((column, key), value) in (0..).zip(keys).zip(["G1", "100", "200", "180"]) {
            merge(sheet, (0, 2 * column), (1, 2 * column + 1), key);
            merge(sheet, (2, 2 * column), (3, 2 * column + 1), value);
        }
    });
    let in_tiers = |grouped: u16| {
        workbook(&[], |sheet| {
            (0..grouped).for_each(|column| merge(sheet, (0, column), (1, column), keys[usize::from(column)]));
            merge(sheet, (0, grouped), (0, 3), "Section");
            sheet.write_row(1, grouped, keys[usize::from(grouped)..].iter().copied()).unwrap();
            sheet.write(2, 0, "G1").unwrap().write_row(2, 1, [100, 200, 180]).unwrap();
        })
    };
    let plain = members(read(b"name,shear_demand,width,effective_depth\nG1,100,200,180".into()));
    for bytes in [tall, in_tiers(1), in_tiers(2)] {
        assert_eq!(members(read(bytes)), plain);
    }
}
