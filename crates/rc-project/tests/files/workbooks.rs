//! Member schedules as xlsx.

use std::io::{Cursor, Write};

use rc_core::{Kind, Text};
use rc_project::schedule::{Schedule, Source};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;

use crate::assert_refused;
use crate::schedules::{clean, members};

pub fn read(bytes: Vec<u8>) -> Result<Schedule, Text> {
    Source::from_bytes(bytes).read(Kind::CorrodedBeam)
}

pub fn workbook(headers: &[&str], fill: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    fill(workbook.add_worksheet().write_row(0, 0, headers.iter().copied()).unwrap());
    workbook.save_to_buffer().unwrap()
}

pub fn floors() -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Read me").unwrap();
    let sheet = workbook.add_worksheet().set_name("2F").unwrap();
    sheet.merge_range(0, 1, 0, 4, "Beam schedule", &Format::new()).unwrap();
    sheet.write_row(2, 1, ["Name", "Width", "Shear span", "Bars", "Concrete strength"]).unwrap();
    sheet
        .write(3, 1, "G1")
        .unwrap()
        .write_row(3, 2, [200.0, 1250.5])
        .unwrap()
        .write_row(3, 4, ["4D19", "28,7"])
        .unwrap();
    sheet.write(5, 1, "G2").unwrap().write_row(5, 2, [300.0, 2400.5]).unwrap().write(5, 4, "2-6").unwrap();
    sheet.write(5, 5, Formula::new("=20+4").set_result("24")).unwrap();
    let sheet = workbook.add_worksheet().set_name("3F").unwrap();
    sheet.write_row(0, 0, ["name", "width", "bars"]).unwrap().write(1, 0, "G3").unwrap();
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_sheet_that_fits_is_read_and_the_others_are_named() {
    assert_eq!(members(read(floors())), clean());
    let schedule = read(floors()).unwrap();
    assert_eq!(schedule.sheets, ["2F", "3F"]);
    assert!(schedule.warnings[0].to_string().contains("3F"));
    let source = Source::from_bytes(floors());
    assert_eq!(source.clone().on_sheet("3F").read(Kind::CorrodedBeam).unwrap().rows[0].name, "G3");
    assert_refused(source.on_sheet("4F").read(Kind::CorrodedBeam), &["no sheet", "4F"]);
}

#[test]
fn cells_mean_what_the_spreadsheet_shows() {
    let bytes = workbook(&["mass_loss [%]", "shear_demand", "width"], |sheet| {
        sheet.write_with_format(1, 0, 0.096, &Format::new().set_num_format("0.0%")).unwrap();
        sheet.write_with_format(2, 0, 0.096, &Format::new().set_num_format_index(10)).unwrap();
        sheet.write_with_format(3, 0, 9.6, &Format::new().set_num_format("0.0\"%\"")).unwrap();
        sheet.merge_range(1, 1, 3, 1, "", &Format::new()).unwrap().write(1, 1, 1.234).unwrap();
        sheet.write(4, 2, 200).unwrap();
    });
    let members = members(read(bytes));
    for (_, member) in &members[..3] {
        assert_eq!((member.number("mass_loss"), member.number("shear_demand")), (Some(0.096), Some(1234.0)));
    }
    assert_eq!(members[3].1.number("shear_demand"), None);
}

/// The same workbook with a change to the text of its parts.
pub fn rewritten(bytes: &[u8], change: impl Fn(String) -> String) -> Vec<u8> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).unwrap();
        writer.start_file(part.name().unwrap(), SimpleFileOptions::default()).unwrap();
        writer.write_all(change(std::io::read_to_string(&mut part).unwrap()).as_bytes()).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

#[test]
fn dates_errors_and_uncalculated_formulas_are_no_values() {
    let bytes = workbook(&["width", "bars", "shear_demand"], |sheet| {
        let date = ExcelDateTime::from_ymd(2024, 4, 24).unwrap();
        sheet.write_with_format(1, 1, &date, &Format::new().set_num_format("m-d")).unwrap();
        sheet.write(2, 2, Formula::new("=1/0").set_result("#DIV/0!")).unwrap();
        sheet.write(3, 2, Formula::new("=40+2").set_result("42")).unwrap();
        sheet.write(4, 0, 200).unwrap().write(4, 2, Formula::new("=\"\"").set_result("blank")).unwrap();
    });
    let bytes = rewritten(&bytes, |xml| xml.replace("<v>42</v>", "<v></v>").replace("<v>blank</v>", "<v></v>"));
    let rows = read(bytes).unwrap().rows;
    assert_refused(rows[0].entry.clone(), &["Row 2", "cell B2"]);
    assert_refused(rows[1].entry.clone(), &["cell C3", "#DIV/0!"]);
    assert_refused(rows[2].entry.clone(), &["cell C4", "=40+2"]);
    assert_eq!(rows[3].entry.as_ref().unwrap().member.number("shear_demand"), None);
}

#[test]
fn a_cell_in_the_far_corner_costs_nothing() {
    let far = |column| workbook(&["name", "width"], |sheet| _ = sheet.write(1_048_575, column, 200).unwrap());
    assert_eq!(read(far(1)).unwrap().rows[0].line, 1_048_576);
    assert_refused(read(far(16_383)), &["limit", "columns"]);
}

#[test]
fn a_workbook_that_swells_is_refused_whatever_size_it_states() {
    let with_stated_size = |size: u32| {
        let mut bytes = floors();
        let directory = bytes.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
        bytes[directory + 24..directory + 28].copy_from_slice(&size.to_le_bytes());
        bytes
    };
    assert_refused(read(with_stated_size(3_000_000_000)), &["unpacks to more than the limit"]);
    assert_refused(read(with_stated_size(10)), &["damaged"]);
    assert_refused(read(floors()[..2000].to_vec()), &["damaged"]);
}

#[test]
fn what_other_programs_write_differently_is_read() {
    let changes: [fn(String) -> String; 4] = [
        |xml| xml.replace("<dimension ref=\"B1", "<dimension ref=\"A0"),
        |xml| xml.replace("Target=\"worksheets", "Target=\"/xl/worksheets"),
        |xml| xml.replace("<v>", "<x:v>").replace("</v>", "</x:v>").replace("<c r=\"C4\"", "<c"),
        |xml| xml.replace("<c r=\"C6\"><v>300</v>", "<c r=\"C6\" t=\"inlineStr\"><is><t>300</t></is>"),
    ];
    for change in changes {
        let bytes = rewritten(&floors(), change);
        assert_ne!(bytes, rewritten(&floors(), |xml| xml));
        assert_eq!(members(read(bytes)), clean());
    }
}

#[test]
fn a_shared_formula_is_never_expanded() {
    let formula = "A1+".repeat(2700);
    let rows: String =
        (2..2000).map(|row| format!("<row r=\"{row}\"><c><f t=\"shared\" si=\"0\"/></c></row>")).collect();
    let rows = rows.replacen("si=\"0\"/>", &format!("si=\"0\" ref=\"A2:A1999\">{formula}1</f>"), 1);
    let bytes =
        rewritten(&workbook(&["width"], |_| {}), |xml| xml.replace("</sheetData>", &format!("{rows}</sheetData>")));
    let rows = read(bytes).unwrap().rows;
    assert_eq!(rows.len(), 1998);
    assert!(rows.iter().all(|row| row.entry.as_ref().is_err_and(|cause| cause.to_string().len() < 300)));
}

#[test]
fn a_workbook_that_would_exhaust_the_memory_is_refused() {
    let with = |end: &str, more: String| read(rewritten(&floors(), |xml| xml.replace(end, &format!("{more}{end}"))));
    assert_refused(with("</cellXfs>", "<xf/>".repeat(200_001)), &["more styles", "limit"]);
    assert_refused(with("</sst>", "<a>".repeat(100)), &["too long or too deep"]);
    assert_refused(with("</sst>", format!("<si><t>{}</t></si>", "a".repeat(3_000_000))), &["too long or too deep"]);
    let sparse = workbook(&["width"], |sheet| {
        sheet.write_column(1, 0, [200; 3000]).unwrap().write_row(1, 1, [1; 1500]).unwrap();
    });
    assert_refused(read(sparse), &["too many cells"]);
}
