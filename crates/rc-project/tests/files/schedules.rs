//! Member schedules as text.

use encoding_rs::{SHIFT_JIS, WINDOWS_1252};
use rc_core::{Kind, Member, Stirrups, Text};
use rc_project::limits;
use rc_project::schedule::{Meaning, Schedule, Source, template};

use crate::{assert_refused, utf16};

const CLEAN: &str = "\
name,width [mm],shear_span [mm],bars,concrete_strength [N/mm2]
G1,200,1250.5,4-D19,28.7
G2,300,2400.5,2-6,24
";

fn read(bytes: impl Into<Vec<u8>>) -> Result<Schedule, Text> {
    Source::from_bytes(bytes).read(Kind::CorrodedBeam)
}

#[track_caller]
pub fn members(schedule: Result<Schedule, Text>) -> Vec<(String, Member)> {
    schedule.unwrap().rows.into_iter().map(|row| (row.name, row.entry.unwrap().member.clone())).collect()
}

pub fn clean() -> Vec<(String, Member)> {
    let member = |[width, span, bars, strength]: [&str; 4]| {
        let entries = [("width", width), ("shear_span", span), ("bars", bars), ("concrete_strength", strength)];
        Member::new(Kind::CorrodedBeam).with(&entries).unwrap()
    };
    vec![
        ("G1".into(), member(["200", "1250.5", "4-D19", "28.7"])),
        ("G2".into(), member(["300", "2400.5", "2-6", "24"])),
    ]
}

fn full_width(text: &str) -> String {
    let widen = |c: char| {
        if c.is_ascii_alphanumeric() || ".-[]".contains(c) { char::from_u32(c as u32 + 0xfee0).unwrap() } else { c }
    };
    text.chars().map(widen).collect()
}

#[test]
fn every_usual_form_gives_the_clean_result() {
    let european = CLEAN.replace(',', ";").replace('.', ",");
    let forms = [
        CLEAN.to_owned(),
        format!("\u{feff}{CLEAN}"),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.trim_end().to_owned(),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace(',', "\u{3000},\u{a0}"),
        CLEAN.replace('\n', ",\n\n,,,,,\n"),
        CLEAN.replace("G1,200", "\"G1\", \"200\""),
        format!("Beams of the \"east\" wing; width, in mm\n\nIssued,2024\n{CLEAN}# The end\n"),
        format!("sep=;\n{european}"),
        european.replace("1250", "1.250").replace("2400", "2\u{a0}400"),
        CLEAN.replace("1250.5", "\"1,250.5\"").replace("2400", "2 400"),
        CLEAN.replace("name,width [mm],shear_span [mm]", "NAME , Width(mm),Shear Span"),
        CLEAN.replace("width [mm],shear_span [mm]", "width_mm,ShearSpan"),
        CLEAN.replace("width [mm]", "width [m]").replace("200", "0.2").replace("300", "30 cm"),
        CLEAN.replace(" [mm]", "").replace(" [N/mm2]", "\n,cm,[mm],-,MPa").replace("200", "20").replace("300", "30"),
        CLEAN.replace("4-D19", "4D19").replace("2-6", "2-φ6"),
        CLEAN.replace("4-D19", "4-d19"),
        full_width(CLEAN).replace('Ｇ', "G").replace("G１", "G1").replace("G２", "G2"),
    ];
    for form in forms {
        assert_eq!(members(read(form.as_str())), clean(), "{form}");
    }
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_eq!(members(read(utf16(&format!("\u{feff}{CLEAN}"), to_bytes))), clean());
        assert_eq!(members(read(utf16(CLEAN, to_bytes))), clean());
    }
}

#[test]
fn stirrups_are_read_as_people_type_them() {
    for (typed, clean) in [("2-D10 @100", "2-D10@100"), ("2-φ6@50", "2-6@50"), ("２－Ｄ１０＠１００", "2-D10@100")]
    {
        assert_eq!(typed.parse::<Stirrups>().unwrap().to_string(), clean);
    }
}

#[test]
fn code_pages_are_told_apart_by_a_single_word() {
    let cases = [
        (SHIFT_JIS, &["梁", "柱1", "大梁G1", "２階", "基礎梁", "はり", "G1(北側)", "φ6", "ｺﾝｸﾘｰﾄ"][..]),
        (WINDOWS_1252, &["Träger", "Poutre é", "Ø12", "O’Brien", "G1–A", "Größe", "N/mm²", "Seção"]),
    ];
    for (encoding, names) in cases {
        for name in names {
            let schedule = read(encoding.encode(&CLEAN.replace("G1", name)).0).unwrap();
            assert_eq!(schedule.rows[0].name, *name);
            assert!(schedule.warnings[0].to_string().contains(encoding.name()));
        }
    }
}

#[test]
fn a_separator_before_three_digits_is_read_only_as_the_table_shows() {
    let width = |table: &str| read(table).unwrap().rows.remove(0).entry.map(|e| e.member.number("width").unwrap());
    assert_refused(width("width,shear_span\n\"1,234\",500"), &["cell A2", "width", "1,234", "ambiguous"]);
    assert_refused(width("width,shear_span\n\"1,234\",500.5"), &["cell A2", "ambiguous"]);
    assert_refused(width("width;shear_span\n1,234;500"), &["cell A2", "ambiguous"]);
    assert_refused(width("width;shear_span\n1.234;500"), &["cell A2", "ambiguous"]);
    assert_refused(width("width;shear_span\n1.234;500,5"), &["cell A2", "ambiguous"]);
    assert_refused(width("width\tshear_span\n1,234\t2,400"), &["cell A2", "ambiguous"]);
    assert_eq!(width("width,shear_span\n1.234,500"), Ok(1.234));
    assert_eq!(width("width;shear_span\n1,234;500,5"), Ok(1.234));
    assert_eq!(width("width;shear_span\n1.234;500.5"), Ok(1.234));
    assert_eq!(width("width;shear_span\n1.234;1.500,5"), Ok(1234.0));
    assert_eq!(width("width\tshear_span\n1,234\t1,500.5"), Ok(1234.0));
    assert_eq!(width("width\tshear_span\n1,234\t500.5\n2,400\t600"), Ok(1234.0));
}

#[test]
fn a_bad_row_names_its_cells_and_keeps_its_name_and_copies() {
    let schedule = read("Title\n\nname,width,bars,ref_id\nG1,wide,4-D20,007\nG2,24,5,4-D19,8\nG3,200,,9\n").unwrap();
    let [first, second, third] = &schedule.rows[..] else { panic!() };
    assert_refused(first.entry.clone(), &["Line 4", "cell B4 (width)", "“wide”", "cell C4 (bars)", "D20"]);
    assert_eq!((first.name.as_str(), &first.references[..]), ("G1", &[("ref_id".to_owned(), "007".to_owned())][..]));
    assert_refused(second.entry.clone(), &["Line 5", "5 cells", "header has 4"]);
    assert_eq!(third.entry.as_ref().unwrap().member.given("bars"), None);
}

#[test]
fn a_decimal_comma_cannot_shift_a_value_into_an_empty_column() {
    let schedule = read("width,mass_loss,shear_demand\n200,9,5,\n200,9,\n").unwrap();
    assert_refused(schedule.rows[0].entry.clone(), &["Line 2", "4 cells"]);
    assert!(schedule.rows[1].entry.is_ok());
}

#[test]
fn each_column_says_how_it_was_understood() {
    let schedule = read("Name,Width (cm),ref_test,Floor\nG1,20,a,2F\n").unwrap();
    let meanings: Vec<_> = schedule.columns.iter().map(|column| &column.meaning).collect();
    assert!(matches!(meanings[..], [Meaning::Name, Meaning::Input(..), Meaning::Reference, Meaning::Unknown]));
    assert_eq!(meanings[1].describe().to_string(), "Width, in cm");
    assert!(matches!(&schedule.warnings[..], [warning] if warning.to_string().contains("“Floor”")));
}

#[test]
fn a_fault_in_the_header_or_the_file_is_refused() {
    let cases: [(&[u8], &[&str]); 11] = [
        (b"name,widht\nG1,200", &["cell B1", "Did you mean width"]),
        (b"name,width [cm\nG1,20", &["cell B1", "Did you mean width"]),
        (b"name,width [kN]\nG1,200", &["cell B1", "kN", "not a unit"]),
        (b"name,width_kg\nG1,8", &["cell B1", "not a unit"]),
        (b"name,width,Width [m]\nG1,200,0.3", &["cell C1", "repeats column B"]),
        (b"G1\t200\t4-D19", &["No header"]),
        (b"name,width\n\"G1,200\nG2,300\n", &["Line 2", "quotation mark"]),
        (b"\xef\xbb\xbfname,width\nG\xe9,200", &["Line 2", "UTF-8"]),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", &["old or password-protected"]),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", &["not a table"]),
        (b"", &["empty"]),
    ];
    for (table, words) in cases {
        assert_refused(read(table), words);
    }
}

#[test]
fn tables_beyond_the_limits_are_refused() {
    assert_refused(read(format!("width\n{}", "1\n".repeat(limits::SCHEDULE_ROWS + 1))), &["limit", "rows"]);
    assert_refused(read(format!("name,width\n{}", "1,".repeat(limits::COLUMNS + 1))), &["Line 2", "limit", "columns"]);
    assert_refused(read(format!("width\n{}", "1".repeat(limits::ROW_BYTES + 1))), &["Line 2", "limit"]);
    assert_refused(read(format!("width\n{}", "1".repeat(5000))).unwrap().rows.remove(0).entry, &["too long"]);
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(limits::SCHEDULE_BYTES + 1).unwrap();
    assert_refused(Source::open(file.path()), &["limit of 200 MB"]);
}

#[test]
fn each_template_reads_back_as_its_kind_and_example() {
    for &kind in Kind::ALL {
        let source = Source::pasted(&template(kind));
        assert_eq!(source.guess_kind(), Some(kind));
        assert_eq!(source.read(kind).unwrap().warnings, []);
        assert_eq!(members(source.read(kind)), [("example".to_owned(), Member::example(kind))]);
    }
    assert_eq!(Source::pasted("name,colour\nG1,grey").guess_kind(), None);
}

#[test]
fn a_row_of_units_is_used_whole_or_stops_the_table() {
    let (header, row) = ("name,bars,member_factor,shear_demand\n", "G1,4-D19,1.3,10\n");
    let forms = [
        format!("{header},,,tonf\n{row}"),
        format!("{header}Text,Text,Unitless,tf\n{row}"),
        format!("{header}Unit,count-size,1,(tf)\n{row}"),
        format!("{header}部材,主筋,係数,せん断力\n,-,-,tf\n{row}"),
        format!(",,,tf\n{header}{row}"),
        format!("{header},,,tf\n{header},,,tf\n{row}"),
    ];
    for form in forms {
        let read = members(read(form.as_str()));
        assert!(matches!(&read[..], [(_, member)] if member.number("shear_demand") == Some(98_066.5)), "{form}");
    }
    assert_eq!(members(read(format!("{header},,-,-\n{row}"))), members(read(format!("{header}{row}"))));
    assert_refused(read(format!("{header},,,stone\n{row}")), &["“stone” is not a unit"]);
    assert_refused(read("name,width,shear_demand\nText,cm,1000 kN\nG1,20,10"), &["“1000 kN” is not a unit"]);
    assert_refused(read(format!("{header}{row},,,tf\n{row}")), &["Line 3", "Another header"]);
    assert_refused(read(format!("{header}{row}{}{row}", header.replace('\n', " [tf]\n"))), &["Line 3", "Another"]);
    assert!(read(format!("Units: tf\n{header}{row}")).unwrap().warnings[0].to_string().contains("not used"));
}

#[test]
fn grades_fractions_and_us_units_are_read() {
    let typed =
        members(read("width [in],shear_span,concrete_strength [psi],bar_yield,mass_loss\n12,2'-6\",Fc27,SD345,1/50"));
    assert_eq!(typed, members(read("width,shear_span,concrete_strength,bar_yield,mass_loss\n304.8,762,27,345,2")));
}
